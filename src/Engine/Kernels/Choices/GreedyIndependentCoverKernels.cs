using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels.Dense;
using VcRepro.Engine.Kernels.Sparse;

namespace VcRepro.Engine.Kernels.Choices;

/// <summary>Picks the kernel of GIC for a graph, or null for the readable version.</summary>
internal static class GreedyIndependentCoverKernels
{
    private const int MaxAverageDegreeForBuckets = 12;

    public static Kernel? For(Graph graph)
    {
        if (graph.VertexCount <= LockstepKernel.MaxChoices && graph.IsForest())
            return new ForestLeaves(graph);
        bool isSparse = 2 * graph.EdgeCount / graph.VertexCount <= MaxAverageDegreeForBuckets;
        if (!Limits.FitsMatrix(graph) || (graph.VertexCount > Limits.TwoWide && isSparse))
            return Limits.FitsLists(graph) ? new MinimumDegreeBuckets(graph) : null;
        if (graph.MaxDegree > byte.MaxValue)
            return new MinimumDegreeMatrix<ushort, Many>(graph);
        return graph.VertexCount switch
        {
            <= Limits.OneWide => new MinimumDegreeMatrix<byte, One>(graph),
            <= Limits.TwoWide => new MinimumDegreeMatrix<byte, Two>(graph),
            _ => new MinimumDegreeMatrix<byte, Many>(graph),
        };
    }
}
