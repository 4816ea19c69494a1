using System.Runtime.InteropServices;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Formats;

/// <summary>
/// Collects one graph. Limits, loops, repeated edges and the complement are handled here for every format.
/// </summary>
internal sealed class GraphBuilder(Input input, GraphFormat format, ReadOptions options)
{
    private readonly List<Edge> edges = [];
    private readonly List<int> loops = [];
    private readonly List<string> notes = [];
    private int titles;

    public int VertexCount { get; private set; }

    /// <summary>How many edges the file has listed, with loops and repeats.</summary>
    public int Listed => edges.Count + loops.Count;

    public bool HasVertexWeights { get; set; }

    public bool HasEdgeWeights { get; set; }

    public bool HasDirections { get; set; }

    /// <summary>Whether the format lets both ends list an edge, so that repeats need no note.</summary>
    public bool MayListBothDirections { get; init; }

    public void SetVertexCount(long count) => VertexCount = count <= ReadLimits.Vertices
        ? (int)count
        : throw input.Error($"{count:N0} vertices are more than the limit of {ReadLimits.Vertices:N0}");

    /// <summary>
    /// A number of edges, once it is known to be within the limit. Nothing is allocated on a header's word.
    /// </summary>
    public int CheckEdgeCount(long count) => count <= ReadLimits.Edges
        ? (int)count
        : throw input.Error($"{count:N0} edges are more than the limit of {ReadLimits.Edges:N0}");

    /// <summary>The vertex that a word numbers from 1.</summary>
    public int Vertex(ReadOnlySpan<byte> word) => Vertex(word, VertexCount);

    public int Vertex(ReadOnlySpan<byte> word, int count)
    {
        long number = input.Whole(word, "a vertex number");
        return number >= 1 && number <= count
            ? (int)number - 1
            : throw input.Error(
                $"there is no vertex {number}: the {format.Name()} header numbers them from 1 to {count}");
    }

    public void Add(int u, int v)
    {
        CheckEdgeCount(Listed + 1);
        if (u == v)
            loops.Add(u);
        else
            edges.Add(new(u, v));
    }

    public bool Has(int u, int v) => edges.Contains(new(u, v)) || edges.Contains(new(v, u));

    /// <summary>Whether edges follow the one between vertices 0 and 1, and none of them touches it.</summary>
    public bool StartsWithLoneEdge() =>
        edges is [(0, 1), _, ..] && edges.FindIndex(1, edge => edge.U < 2 || edge.V < 2) < 0;

    public int? FirstWithoutEdges()
    {
        var hasEdge = new bool[VertexCount];
        foreach (int end in edges.Select(edge => edge.U).Concat(edges.Select(edge => edge.V)).Concat(loops))
            hasEdge[end] = true;
        return Array.IndexOf(hasEdge, false) is >= 0 and var vertex ? vertex : null;
    }

    public void Renumber(int[] numbers)
    {
        foreach (ref var edge in CollectionsMarshal.AsSpan(edges))
            edge = new(numbers[edge.U], numbers[edge.V]);
        foreach (ref int vertex in CollectionsMarshal.AsSpan(loops))
            vertex = numbers[vertex];
    }

    /// <summary>The labels as names, if each vertex has one of its own.</summary>
    public Func<int, string>? NamesFrom(Dictionary<int, string> labels)
    {
        int distinct = labels.Values.Where(label => label != "").Distinct().Count();
        if (distinct > 0 && distinct < VertexCount)
            Note($"labels are missing or repeated, so vertices go by their ids");
        if (distinct < VertexCount)
            return null;
        string[] names = [.. Enumerable.Range(0, VertexCount).Select(vertex => labels[vertex])];
        return vertex => names[vertex];
    }

    public void Note(Message note) => notes.Add(note.ToString());

    public void SkipTitle(long number, ReadOnlySpan<byte> line)
    {
        titles++;
        if (titles > ReadLimits.TitleLines)
            throw input.Error(number, $"expected the {format.Name()} header by now, found {line.Quoted()}");
        Note($"skipped line {number} as a title: {line.Quoted()}");
    }

    /// <summary>Reads past comments and titles, and returns the first line that starts with a digit.</summary>
    public ReadOnlySpan<byte> ReadPastTitles(Action<ReadOnlySpan<byte>>? onComment = null)
    {
        while (input.TryReadContent([], out var line))
            if (char.IsAsciiDigit((char)line[0]))
                return line;
            else if (line[0] is (byte)'%' or (byte)'#')
                onComment?.Invoke(line);
            else
                SkipTitle(input.Line, line);
        throw input.Error(0, $"there is no {format.Name()} header with the number of vertices");
    }

    /// <summary>Compares the edges listed with the number in the header.</summary>
    public void CheckPromise(int promised)
    {
        if (Listed < promised)
            throw CutShort(promised, Listed, "edges");
        // Some files list both directions and count the edge once.
        if (Listed != promised && Listed != 2 * promised)
            Note($"the header promises {promised:N0} edges but the file lists {Listed:N0}; all are read");
    }

    public InputException CutShort(long promised, long found, string things) =>
        input.Error($"the {format.Name()} header promises {promised:N0} {things} but the file has {found:N0}: "
            + $"it looks cut short");

    /// <param name="names">The name of each vertex, unless they are numbered.</param>
    public GraphDocument Build(Func<int, string>? names = null)
    {
        var graph = Graph.FromEdges(VertexCount, CollectionsMarshal.AsSpan(edges));
        int[] looped = loops.Count == 0 ? [] : [.. loops.Distinct().Order()];
        bool dropLoops = options.IgnoreLoops || options.Complement;
        int repeats = Listed - graph.EdgeCount - looped.Length;

        if (names is not null && input.IsEncodingGuessed)
            Note($"the file is not UTF-8, so names are read as Windows-1252 (--encoding names another)");
        if (HasVertexWeights)
            Note($"vertex weights are ignored, so a cover's size is its number of vertices");
        if (HasEdgeWeights)
            Note($"edge weights are ignored");
        if (HasDirections)
            Note($"directions are ignored");
        if (repeats > 0 && !MayListBothDirections)
            Note($"merged {Count(repeats, "repeated edge")} (listed twice, or in both directions)");
        if (looped.Length > 0 && dropLoops)
            Note($"ignored {Count(looped.Length, "loop")}");
        else if (looped.Length > 0)
            Note($"found {Count(looped.Length, "loop")}: a loop forces its vertex into every cover (--ignore-loops "
                + $"drops them)");

        return new(Path.GetFileName(input.Name), format, options.Complement ? Complement(graph) : graph)
        {
            Loops = dropLoops ? [] : looped,
            Notes = notes,
            Names = names,
            HadVertexWeights = HasVertexWeights,
        };
    }

    private static string Count(int count, string noun) =>
        FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    private Graph Complement(Graph graph)
    {
        long pairs = (long)VertexCount * (VertexCount - 1) / 2;
        long count = pairs - graph.EdgeCount;
        if (count > ReadLimits.ComplementEdges)
            throw input.Error(0, $"the complement has {count:N0} edges, "
                + $"more than the limit of {ReadLimits.ComplementEdges:N0}");
        var missing = new Edge[count];
        int filled = 0;
        for (int u = 0; u < VertexCount; u++)
        {
            var neighboursAhead = graph.Neighbours(u); // In ascending order.
            for (int v = 0; v < u; v++)
                if (neighboursAhead.StartsWith(v))
                    neighboursAhead = neighboursAhead[1..];
                else
                {
                    missing[filled] = new(v, u);
                    filled++;
                }
        }
        return Graph.FromEdges(VertexCount, missing);
    }
}
