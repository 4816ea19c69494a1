using System.Globalization;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Formats;

/// <summary>A graph read from a file, with what the file says beyond a simple graph.</summary>
public sealed class GraphDocument
{
    private readonly string fileName;

    internal GraphDocument(string fileName, GraphFormat format, Graph graph)
    {
        this.fileName = fileName;
        Format = format;
        Graph = graph;
    }

    /// <summary>The file's name, followed by <c>#k</c> for the k-th graph in a file of many.</summary>
    public string Name =>
        Position == 0 ? fileName : string.Create(CultureInfo.InvariantCulture, $"{fileName}#{Position}");

    /// <summary>The format that the file was read in.</summary>
    public GraphFormat Format { get; }

    /// <summary>Every vertex, and every edge that is not a loop.</summary>
    public Graph Graph { get; }

    /// <summary>The vertices with a loop, in ascending order. Every cover holds them.</summary>
    public IReadOnlyList<int> Loops { get; internal init; } = [];

    /// <summary>What the reader dropped, merged or assumed, for the person who supplied the file.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>
    /// Whether the vertices are known by the numbers 1 to n, vertex v as v + 1, rather than by names.
    /// </summary>
    public bool IsNumbered => Names is null;

    /// <summary>Whether the file gave the vertices weights. A smallest cover need not be a lightest one.</summary>
    internal bool HadVertexWeights { get; init; }

    internal Func<int, string>? Names { get; init; }

    /// <summary>The place in a file of many graphs, from 1; or 0 for a file's only graph.</summary>
    internal long Position { get; set; }

    /// <summary>What the file calls a vertex. No two vertices have the same name.</summary>
    public string VertexName(int vertex)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)vertex, (uint)Graph.VertexCount, nameof(vertex));
        return Names?.Invoke(vertex) ?? (vertex + 1).ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>An edge or a loop that the cover misses, in words; or null.</summary>
    internal string? FindUncovered(bool[] cover)
    {
        if (Graph.FindUncoveredEdge(cover) is var (u, v))
            return $"the edge between '{VertexName(u)}' and '{VertexName(v)}'";
        return Loops.Where(vertex => !cover[vertex])
            .Select(vertex => $"the loop at '{VertexName(vertex)}'").FirstOrDefault();
    }

    /// <summary>What is left to cover once the looped vertices are taken. Its vertex i is <c>Vertices[i]</c>.</summary>
    internal (Graph Graph, int[] Vertices) WithoutLoopedVertices()
    {
        int[] all = [.. Enumerable.Range(0, Graph.VertexCount)];
        if (Loops.Count == 0)
            return (Graph, all);
        var looped = Loops.ToHashSet();
        int[] rest = Array.FindAll(all, vertex => !looped.Contains(vertex));
        return (Graph.Induced(rest), rest);
    }

    /// <summary>Turns a cover of what <see cref="WithoutLoopedVertices"/> leaves into one of the whole graph.</summary>
    internal bool[] WithLoopedVertices(ReadOnlySpan<bool> coverOfRest)
    {
        var cover = new bool[Graph.VertexCount];
        foreach (int vertex in Loops)
            cover[vertex] = true;
        int[] rest = [.. Enumerable.Range(0, cover.Length).Where(vertex => !cover[vertex])];
        for (int i = 0; i < rest.Length; i++)
            cover[rest[i]] = coverOfRest[i];
        return cover;
    }
}
