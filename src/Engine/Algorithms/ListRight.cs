using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Algorithms;

/// <summary>
/// LR and SLR: read a list of the vertices from right to left, and cover each one that has an uncovered neighbour to
/// its right. The worst ratio is Δ (Delbot and Laforest, 2008), and on a uniform list the expected ratio is at most 2
/// (Birmelé, Delbot and Laforest, 2009). O(n + m).
/// </summary>
internal sealed class ListRight(Graph graph, ListOrder order) : ICoverFinder
{
    private readonly VertexList lists = new(graph, order);

    public void Find(ref Rng rng, Span<bool> cover)
    {
        // A vertex that stays out covers its neighbours at once, which spares them the look to the right.
        var list = lists.Draw(ref rng);
        for (int i = list.Length - 1; i >= 0; i--)
            if (!cover[list[i]])
                cover.AddAll(graph.Neighbours(list[i]));
    }
}
