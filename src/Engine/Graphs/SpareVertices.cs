using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Graphs;

/// <summary>A vertex of a cover is spare if all its neighbours are covered.</summary>
internal sealed class SpareVertices(Graph graph)
{
    private readonly int[] ascending = [.. Enumerable.Range(0, graph.VertexCount)];
    private readonly int[] order = new int[graph.VertexCount];

    /// <summary>Goes through the vertices in random order, and drops each that is spare by then. O(n + m).</summary>
    public void Drop(ref Rng rng, Span<bool> cover)
    {
        ascending.CopyTo(order);
        rng.Shuffle<int>(order);
        foreach (int vertex in order)
            if (cover[vertex] && cover.HasAll(graph.Neighbours(vertex)))
                cover[vertex] = false;
    }
}
