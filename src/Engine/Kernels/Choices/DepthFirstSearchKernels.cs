using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels.Dense;
using VcRepro.Engine.Kernels.Lanes;
using VcRepro.Engine.Kernels.Sparse;

namespace VcRepro.Engine.Kernels.Choices;

/// <summary>Picks the kernel of DFS and DFS-fixed for a graph, or null for the readable version.</summary>
internal static class DepthFirstSearchKernels
{
    private const int MaxDegreeForLists = 16;

    public static Kernel? For(Graph graph, bool ascending)
    {
        if (Limits.FitsLanes(graph) && graph.IsForest())
            return new ForestSearchLanes(graph);
        if (Limits.FitsLists(graph) && graph.VertexCount > Limits.TwoWide && graph.MaxDegree <= MaxDegreeForLists)
            return graph.MaxDegree <= DepthFirstLists<One>.GroupSize
                ? new DepthFirstLists<One>(graph, ascending)
                : new DepthFirstLists<Many>(graph, ascending);
        if (!Limits.FitsMatrix(graph))
            return null;
        return graph.VertexCount switch
        {
            <= Limits.OneWide => new DepthFirstWords<One>(graph, ascending),
            <= Limits.TwoWide => new DepthFirstWords<Two>(graph, ascending),
            _ => new DepthFirstBits(graph, ascending),
        };
    }
}
