namespace VcRepro.Engine.Formats;

/// <summary>What people call the formats: on the command line, and at the end of a file name.</summary>
internal static class FormatNames
{
    /// <summary>Every format, with its extensions (without the dot) and a line that describes it.</summary>
    public static readonly (GraphFormat Format, string Name, string[] Extensions, string Description)[] All =
    [
        (GraphFormat.Dimacs, "dimacs", ["clq", "col", "mis"], "'p edge n m', then 'e u v' for each edge"),
        (GraphFormat.DimacsBinary, "dimacs-binary", ["b"], "A DIMACS header, then half the adjacency matrix as bits"),
        (GraphFormat.Pace, "pace", ["gr"], "'p td n m', then 'u v' for each edge"),
        (GraphFormat.Metis, "metis", ["graph"], "'n m', then a line of neighbours for each vertex"),
        (GraphFormat.MatrixMarket, "matrix-market", ["mtx"], "A sparse matrix, in which each entry is an edge"),
        (GraphFormat.EdgeList, "edge-list", ["edges", "edgelist", "el", "csv", "tsv"],
            "Two names a row, as in CSV, SNAP and KONECT files"),
        (GraphFormat.Graph6, "graph6", ["g6"], "One graph a line, as nauty writes dense graphs"),
        (GraphFormat.Sparse6, "sparse6", ["s6"], "One graph a line, as nauty writes sparse graphs"),
        (GraphFormat.GraphML, "graphml", ["graphml"], "XML, as Gephi, yEd and NetworkX write it"),
        (GraphFormat.Gml, "gml", ["gml"], "Nodes and edges in square brackets"),
        (GraphFormat.Pajek, "pajek", ["net", "paj"], "'*Vertices n', then '*Edges', '*Arcs' or '*Matrix'"),
        (GraphFormat.AdjacencyMatrix, "adjacency-matrix", [], "A table of numbers, in which 0 means no edge"),
        (GraphFormat.AdjacencyList, "adjacency-list", ["adjlist"], "A row for each vertex, then its neighbours"),
    ];

    public static string Choices => string.Join(", ", All.Select(entry => entry.Name));

    public static string Name(this GraphFormat format) => All.First(entry => entry.Format == format).Name;

    /// <summary>The format with this name or extension, in any letter case.</summary>
    public static GraphFormat Get(string name) =>
        Find(name) ?? throw new InputException($"unknown format '{name}'; choose from {Choices}");

    public static GraphFormat? FromExtension(string path) => Find(Extension(path));

    /// <summary>A file's extension without its dot, looking past <c>.gz</c>.</summary>
    public static string Extension(string path) => Path.GetExtension(IsGzip(path) ? path[..^3] : path).TrimStart('.');

    public static bool IsGzip(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    public static GraphFormat? Find(string name) => All
        .Where(entry => entry.Extensions.Append(entry.Name).Contains(name, StringComparer.OrdinalIgnoreCase))
        .Select(entry => (GraphFormat?)entry.Format)
        .FirstOrDefault();
}
