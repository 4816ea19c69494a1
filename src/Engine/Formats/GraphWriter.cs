using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Formats;

/// <summary>Writes graph files. Vertex v is written as v + 1, and lines end with LF.</summary>
public static class GraphWriter
{
    // A bit for each pair of vertices: at this size, a graph6 line nearly reaches the readers' limit.
    private const int MostDenseVertices = 28_000;

    /// <summary>Writes a graph, and leaves the stream open.</summary>
    /// <exception cref="InputException">
    /// The format is graph6, DIMACS binary or an adjacency matrix, and there are over 28,000 vertices.
    /// </exception>
    public static void Write(Graph graph, GraphFormat format, Stream stream) =>
        Write(graph, format, stream, separator: '\t');

    internal static void Write(Graph graph, GraphFormat format, Stream stream, char separator)
    {
        bool isDense = format is GraphFormat.Graph6 or GraphFormat.DimacsBinary or GraphFormat.AdjacencyMatrix;
        if (isDense && graph.VertexCount > MostDenseVertices)
            throw new InputException(FormattableString.Invariant(
                $"{format.Name()} is dense, and limited to {MostDenseVertices:N0} vertices; choose another format"));
        var bytes = new BufferedStream(stream, 1 << 16);
        using var text = Text(bytes);
        switch (format)
        {
            case GraphFormat.Dimacs: Dimacs.WriteText(graph, text, "edge", edgeMark: "e "); break;
            case GraphFormat.DimacsBinary: Dimacs.WriteBinary(graph, bytes); break;
            case GraphFormat.Pace: Dimacs.WriteText(graph, text, "td", edgeMark: ""); break;
            case GraphFormat.Graph6: Graph6.WriteDense(graph, bytes); break;
            case GraphFormat.Sparse6: Graph6.WriteSparse(graph, bytes); break;
            case GraphFormat.Metis: Metis.Write(graph, text); break;
            case GraphFormat.MatrixMarket: MatrixMarket.Write(graph, text); break;
            case GraphFormat.EdgeList: EdgeList.Write(graph, text, separator); break;
            case GraphFormat.GraphML: GraphML.Write(graph, text); break;
            case GraphFormat.Gml: Gml.Write(graph, text); break;
            case GraphFormat.Pajek: Pajek.Write(graph, text); break;
            case GraphFormat.AdjacencyMatrix: AdjacencyMatrix.Write(graph, text, separator); break;
            case GraphFormat.AdjacencyList: AdjacencyList.Write(graph, text); break;
            default: throw new ArgumentOutOfRangeException(nameof(format), format, "Not a format.");
        }
    }

    /// <summary>
    /// UTF-8 with LF on every platform. Disposing of the writer flushes the stream and leaves it open.
    /// </summary>
    internal static StreamWriter Text(Stream stream) =>
        new(stream, bufferSize: 1 << 14, leaveOpen: true) { NewLine = "\n" };
}
