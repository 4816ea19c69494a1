using VcRepro.Engine.Formats;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>A graph as one start of a program sees it: as it is, or relabelled.</summary>
internal sealed class ShownGraph
{
    // Each vertex's number from 0, and the edges in those numbers. Null for a graph that is shown as it is.
    private readonly int[]? numbers;
    private readonly Edge[]? edges;

    public ShownGraph(Graph graph) => Graph = graph;

    /// <summary>The numbering, the order of the edges, and that of each edge's ends are uniformly random.</summary>
    public ShownGraph(Graph graph, ulong seed) : this(graph)
    {
        var rng = new Rng(seed);
        numbers = [.. Enumerable.Range(0, graph.VertexCount)];
        rng.Shuffle(numbers.AsSpan());
        edges = graph.Edges();
        foreach (ref var edge in edges.AsSpan())
        {
            var (u, v) = edge;
            edge = rng.Below(2) == 0 ? new(numbers[u], numbers[v]) : new(numbers[v], numbers[u]);
        }
        rng.Shuffle(edges.AsSpan());
    }

    public Graph Graph { get; }

    /// <summary>What the program calls a vertex.</summary>
    public int NumberOf(int vertex) => (numbers?[vertex] ?? vertex) + 1;

    /// <summary>Turns flags by the program's numbers into flags by the graph's own.</summary>
    public bool[] MapBack(bool[] cover) => numbers is null ? cover : Array.ConvertAll(numbers, number => cover[number]);

    public byte[] ToBytes()
    {
        var bytes = new MemoryStream();
        Write(bytes);
        return bytes.ToArray();
    }

    /// <summary>In PACE format.</summary>
    public void Write(Stream stream)
    {
        if (edges is null)
        {
            GraphWriter.Write(Graph, GraphFormat.Pace, stream);
            return;
        }
        using var text = GraphWriter.Text(stream);
        text.WriteLine($"p td {Graph.VertexCount} {edges.Length}");
        foreach (var (u, v) in edges)
            text.WriteLine($"{u + 1} {v + 1}");
    }
}
