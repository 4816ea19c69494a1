using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Algorithms;

/// <summary>
/// GIC: pick a vertex of minimum current degree, cover its neighbours, and delete it and them. Optimal on forests; its
/// worst ratio is at least √Δ/2 (Avis and Imamura, 2007). O(n + m).
/// </summary>
internal sealed class GreedyIndependentCover(Graph graph) : ICoverFinder
{
    private readonly ShrinkingGraph rest = new(graph);

    public void Find(ref Rng rng, Span<bool> cover)
    {
        rest.Reset();
        while (rest.HasEdges)
        {
            int vertex = rest.PickMinDegree(ref rng);
            foreach (int neighbour in graph.Neighbours(vertex))
                if (!cover[neighbour])
                {
                    cover[neighbour] = true;
                    rest.Delete(neighbour);
                }
        }
    }
}
