using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Generators;

/// <summary>
/// A random d-regular graph by Steger and Wormald's pairing: give each vertex d stubs, and join two random stubs
/// whenever that makes no loop or second edge. That law is not exactly uniform, but tends to it as n grows with d
/// fixed: two triangles are 1/7 of the 2-regular graphs on 6 vertices, and about 1/8 of those drawn here. Where they
/// restart at a dead end, this takes one random edge apart, which keeps the time near O(nd).
/// </summary>
internal static class RandomRegular
{
    private const int FailuresAtDeadEnd = 64;

    public static string? Problem(int n, int degree) =>
        degree >= n ? "d must be less than n"
        : n % 2 == 1 && degree % 2 == 1 ? "n and d cannot both be odd"
        : null;

    public static string? BipartiteProblem(int n, int degree) =>
        n % 2 == 1 ? "n must be even"
        : degree > n / 2 ? "d must be at most n/2"
        : null;

    public static GeneratedGraph Generate(int n, int degree, Rng rng)
    {
        // Most pairs of stubs clash in a dense graph, so that is drawn as the complement of a sparse one.
        bool dense = 2 * degree >= n;
        var stubs = Stubs(first: 0, count: n, each: dense ? n - 1 - degree : degree);
        var graph = Pair(n, stubs, stubs, ref rng);
        return new(dense ? Complement(graph, mayJoin: (_, _) => true) : graph);
    }

    /// <summary>
    /// The first n/2 vertices are one side. A regular bipartite graph has a perfect matching, so that side is a
    /// minimum cover.
    /// </summary>
    public static GeneratedGraph Bipartite(int n, int degree, Rng rng)
    {
        int side = n / 2;
        bool dense = 2 * degree > side;
        int each = dense ? side - degree : degree;
        var graph = Pair(n, Stubs(first: 0, side, each), Stubs(first: side, side, each), ref rng);
        return new(dense ? Complement(graph, mayJoin: (u, v) => u < side && v >= side) : graph, optimum: side)
        {
            Layers = [new("A", 0, side), new("B", side, side)],
        };
    }

    private static List<int> Stubs(int first, int count, int each) =>
        [.. Enumerable.Range(0, count * each).Select(stub => first + stub / each)];

    // Each edge joins a stub of one list to a stub of the other. They may be the same list.
    private static Graph Pair(int n, List<int> stubs, List<int> otherStubs, ref Rng rng)
    {
        var edges = new List<Edge>();
        var joined = new HashSet<long>();
        int failures = 0;
        while (stubs.Count > 0)
        {
            int u = TakeAny(stubs, ref rng);
            int v = TakeAny(otherStubs, ref rng);
            var edge = new Edge(u, v);
            if (u != v && !joined.Contains(Key(edge)))
            {
                joined.Add(Key(edge));
                edges.Add(edge);
                failures = 0;
                continue;
            }
            ReturnStubs(edge);
            failures++;
            if (failures % FailuresAtDeadEnd == 0 && edges.Count > 0)
            {
                var undone = TakeAny(edges, ref rng);
                joined.Remove(Key(undone));
                ReturnStubs(undone);
            }
        }
        return Graph.FromEdges(n, [.. edges]);

        long Key(Edge edge) => (long)Math.Min(edge.U, edge.V) * n + Math.Max(edge.U, edge.V);

        void ReturnStubs(Edge edge)
        {
            stubs.Add(edge.U);
            otherStubs.Add(edge.V);
        }
    }

    private static T TakeAny<T>(List<T> items, ref Rng rng)
    {
        int chosen = rng.Below(items.Count);
        var item = items[chosen];
        items[chosen] = items[^1];
        items.RemoveAt(items.Count - 1);
        return item;
    }

    private static Graph Complement(Graph graph, Func<int, int, bool> mayJoin)
    {
        var edges = new Wiring();
        for (int v = 0; v < graph.VertexCount; v++)
            for (int u = 0; u < v; u++)
                if (mayJoin(u, v) && !graph.HasEdge(v, u))
                    edges.Join(u, v);
        return edges.ToGraph(graph.VertexCount);
    }
}
