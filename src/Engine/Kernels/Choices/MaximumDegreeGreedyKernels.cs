using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels.Dense;
using VcRepro.Engine.Kernels.Lanes;

namespace VcRepro.Engine.Kernels.Choices;

/// <summary>Picks the kernel of MDG for a graph, or null for the readable version.</summary>
internal static class MaximumDegreeGreedyKernels
{
    public static Kernel? For(Graph graph)
    {
        int maxDegreeForLanes = Limits.FitsMatrix(graph) ? 20 : 64;
        if (Limits.FitsLanes(graph) && graph.MaxDegree <= maxDegreeForLanes)
            return new MaximumDegreeLanes(graph);
        if (!Limits.FitsMatrix(graph))
            return null;
        if (graph.MaxDegree > byte.MaxValue)
            return new MaximumDegreeMatrix<ushort, Many>(graph);
        return graph.VertexCount switch
        {
            <= Limits.OneWide => new MaximumDegreeMatrix<byte, One>(graph),
            <= Limits.TwoWide => new MaximumDegreeMatrix<byte, Two>(graph),
            _ => new MaximumDegreeMatrix<byte, Many>(graph),
        };
    }
}
