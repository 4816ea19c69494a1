using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Algorithms;

/// <summary>
/// ED: pick a remaining edge, and cover and delete both its ends. The picked edges form a matching, so the worst ratio
/// is 2. O(n + m).
/// </summary>
internal sealed class EdgeDeletion(Graph graph) : ICoverFinder
{
    private readonly Edge[] edges = graph.Edges();
    private readonly Edge[] order = new Edge[graph.EdgeCount];

    public void Find(ref Rng rng, Span<bool> cover)
    {
        // In a uniform order, the next edge that still remains is uniform among those that remain.
        edges.CopyTo(order);
        rng.Shuffle<Edge>(order);
        foreach (var (u, v) in order)
            if (!cover[u] & !cover[v])
            {
                cover[u] = true;
                cover[v] = true;
            }
    }
}
