using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Algorithms;

/// <summary>
/// MDG: cover and delete a vertex of maximum current degree, until no edge is left. Its worst ratio is the harmonic
/// number H(Δ), as for greedy set cover. O(n + m).
/// </summary>
internal sealed class MaximumDegreeGreedy(Graph graph) : ICoverFinder
{
    private readonly ShrinkingGraph rest = new(graph);

    public void Find(ref Rng rng, Span<bool> cover)
    {
        rest.Reset();
        while (rest.HasEdges)
        {
            int vertex = rest.PickMaxDegree(ref rng);
            cover[vertex] = true;
            rest.Delete(vertex);
        }
    }
}
