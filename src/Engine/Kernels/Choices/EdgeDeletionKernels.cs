using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels.Dense;
using VcRepro.Engine.Kernels.Lanes;

namespace VcRepro.Engine.Kernels.Choices;

/// <summary>Picks the kernel of ED for a graph, or null for the readable version.</summary>
internal static class EdgeDeletionKernels
{
    public static Kernel? For(Graph graph)
    {
        long maxConflictsForLanes = Limits.FitsMatrix(graph) ? 60L * graph.VertexCount : Limits.MaxLaneConflicts;
        if (Math.Max(graph.VertexCount, graph.EdgeCount) <= Limits.MaxLaneItems
            && EdgeDeletionLanes.ConflictCount(graph) <= maxConflictsForLanes)
            return new EdgeDeletionLanes(graph);
        if (!Limits.FitsMatrix(graph))
            return null;
        return graph.VertexCount switch
        {
            <= Limits.OneWide => new EdgeDeletionPairs<One>(graph),
            <= Limits.TwoWide => new EdgeDeletionPairs<Two>(graph),
            _ => new EdgeDeletionPairs<Many>(graph),
        };
    }
}
