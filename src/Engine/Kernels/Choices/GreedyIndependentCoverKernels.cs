using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels.Lanes;
using VcRepro.Engine.Kernels.Sparse;

namespace VcRepro.Engine.Kernels.Choices;

/// <summary>Picks the kernel of GIC for a graph, or null for the readable version.</summary>
internal static class GreedyIndependentCoverKernels
{
    public static Kernel? For(Graph graph)
    {
        if (Limits.FitsLists(graph) && ForestClocks.Fits(graph))
            return new ForestClocks(graph);

        // Lanes count every degree at every step, which pays while the steps are few.
        if (Limits.FitsMatrix(graph) && graph.VertexCount <= 100 * (Limits.AverageDegree(graph) + 1))
            return new MinimumDegreeLanes(graph);
        return Limits.FitsLists(graph) ? new MinimumDegreeBuckets(graph) : null;
    }
}
