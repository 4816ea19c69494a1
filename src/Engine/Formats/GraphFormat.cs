namespace VcRepro.Engine.Formats;

/// <summary>A file format for graphs.</summary>
public enum GraphFormat
{
    /// <summary>DIMACS text: <c>p edge n m</c>, then <c>e u v</c> for each edge.</summary>
    Dimacs,

    /// <summary>DIMACS binary: a text preamble, then the lower triangle of the adjacency matrix as bits.</summary>
    DimacsBinary,

    /// <summary>PACE: <c>p td n m</c>, then <c>u v</c> for each edge.</summary>
    Pace,

    /// <summary>METIS: <c>n m</c>, then a line of neighbours for each vertex.</summary>
    Metis,

    /// <summary>Matrix Market: each entry of a matrix is an edge.</summary>
    MatrixMarket,

    /// <summary>Two vertex names a line, as in SNAP, KONECT, CSV and TSV files.</summary>
    EdgeList,

    /// <summary>graph6 and sparse6 may be mixed in a file, one graph a line. This one suits dense graphs.</summary>
    Graph6,

    /// <summary>The companion of graph6 for sparse graphs.</summary>
    Sparse6,

    /// <summary>GraphML.</summary>
    GraphML,

    /// <summary>The Graph Modelling Language.</summary>
    Gml,

    /// <summary>A Pajek network.</summary>
    Pajek,

    /// <summary>A table of numbers, with or without names. A value other than 0 joins its row to its column.</summary>
    AdjacencyMatrix,

    /// <summary>A row for each vertex: its name, then its neighbours.</summary>
    AdjacencyList,
}
