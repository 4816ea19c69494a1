using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels.Dense;
using VcRepro.Engine.Kernels.Lanes;

namespace VcRepro.Engine.Kernels.Choices;

/// <summary>Picks the kernel of MDG for a graph, or null for the readable version.</summary>
internal static class MaximumDegreeGreedyKernels
{
    public static Kernel? For(Graph graph)
    {
        // Lanes pay for each edge between tied vertices, and the matrix for each vertex.
        bool prefersMatrix = Limits.FitsMatrix(graph) && Limits.AverageDegree(graph) > 16 + graph.VertexCount / 7;
        if (Limits.FitsLanes(graph) && !prefersMatrix)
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
