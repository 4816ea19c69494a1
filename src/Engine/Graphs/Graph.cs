using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace VcRepro.Engine.Graphs;

/// <summary>
/// An immutable simple undirected graph on the vertices 0 to n − 1, stored as sorted adjacency arrays.
/// </summary>
public sealed class Graph
{
    // The neighbours of v are neighbours[starts[v]..starts[v + 1]].
    private readonly int[] starts;
    private readonly int[] neighbours;

    private Graph(int[] starts, int[] neighbours)
    {
        this.starts = starts;
        this.neighbours = neighbours;
        for (int v = 0; v < VertexCount; v++)
            MaxDegree = Math.Max(MaxDegree, Degree(v));

        var hash = new XxHash128();
        hash.Append(MemoryMarshal.AsBytes(starts.AsSpan()));
        hash.Append(MemoryMarshal.AsBytes(neighbours.AsSpan()));
        Fingerprint = hash.GetCurrentHashAsUInt128();
    }

    /// <summary>The number of vertices, n.</summary>
    public int VertexCount => starts.Length - 1;

    /// <summary>The number of edges, m.</summary>
    public int EdgeCount => neighbours.Length / 2;

    /// <summary>The largest degree, Δ.</summary>
    public int MaxDegree { get; }

    /// <summary>A hash of the numbered graph: the same for the same edges, in whatever order they were given.</summary>
    public UInt128 Fingerprint { get; }

    internal ReadOnlySpan<int> Starts => starts;

    internal ReadOnlySpan<int> AllNeighbours => neighbours;

    /// <summary>Builds a graph. An edge given twice, in either direction, counts once.</summary>
    /// <exception cref="ArgumentException">An edge is a loop, or has an end that is not a vertex.</exception>
    public static Graph FromEdges(int vertexCount, params ReadOnlySpan<Edge> edges)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(vertexCount);
        var starts = new int[vertexCount + 1];
        foreach (var (u, v) in edges)
        {
            if (u == v || (uint)u >= vertexCount || (uint)v >= vertexCount)
                throw new ArgumentException($"{u}-{v} does not join two of {vertexCount} vertices.", nameof(edges));
            starts[u]++;
            starts[v]++;
        }
        for (int v = 0; v < vertexCount; v++)
            starts[v + 1] += starts[v];

        // Each list fills from its end, which leaves starts[v] at its start.
        var neighbours = new int[2 * edges.Length];
        for (int i = edges.Length - 1; i >= 0; i--)
        {
            var (u, v) = edges[i];
            starts[u]--;
            neighbours[starts[u]] = v;
            starts[v]--;
            neighbours[starts[v]] = u;
        }
        SortAndDropRepeats(starts, neighbours);
        Array.Resize(ref neighbours, starts[^1]);
        return new Graph(starts, neighbours);
    }

    /// <summary>The number of neighbours of a vertex.</summary>
    public int Degree(int vertex) => starts[vertex + 1] - starts[vertex];

    /// <summary>The neighbours of a vertex, in ascending order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Neighbours(int vertex) => new(neighbours, starts[vertex], Degree(vertex));

    /// <summary>Whether two vertices are adjacent.</summary>
    public bool HasEdge(int u, int v) => Neighbours(u).BinarySearch(v) >= 0;

    /// <summary>A new array of the edges, each with its smaller end first, in ascending order.</summary>
    public Edge[] Edges()
    {
        var edges = new Edge[EdgeCount];
        int count = 0;
        for (int u = 0; u < VertexCount; u++)
            foreach (int v in Neighbours(u))
                if (u < v)
                {
                    edges[count] = new(u, v);
                    count++;
                }
        return edges;
    }

    /// <summary>An edge with neither end in <paramref name="cover"/>, or null if that is a vertex cover.</summary>
    /// <param name="cover">One flag for each vertex.</param>
    public Edge? FindUncoveredEdge(ReadOnlySpan<bool> cover)
    {
        for (int u = 0; u < VertexCount; u++)
            if (!cover[u])
                foreach (int v in Neighbours(u))
                    if (!cover[v])
                        return new Edge(u, v);
        return null;
    }

    // Closes up the gaps that repeats leave, and moves the starts to match.
    private static void SortAndDropRepeats(int[] starts, int[] neighbours)
    {
        int kept = 0;
        for (int v = 0; v + 1 < starts.Length; v++)
        {
            var list = neighbours.AsSpan(starts[v]..starts[v + 1]);
            list.Sort();
            starts[v] = kept;
            int previous = -1;
            foreach (int w in list)
                if (w != previous)
                {
                    neighbours[kept] = w;
                    kept++;
                    previous = w;
                }
        }
        starts[^1] = kept;
    }
}
