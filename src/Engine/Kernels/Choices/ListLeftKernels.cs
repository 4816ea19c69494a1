using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels.Lanes;

namespace VcRepro.Engine.Kernels.Choices;

/// <summary>Picks the kernel of a ListLeft for a graph, or null for the readable version.</summary>
internal static class ListLeftKernels
{
    public static Kernel? For(Graph graph, bool sorted) =>
        Limits.FitsLanes(graph) ? new ListLeftLanes(graph, sorted, weak: false) : null;

    public static Kernel? ForWeakShuffle(Graph graph, bool sorted) =>
        Limits.FitsLanes(graph) && graph.VertexCount <= WeakShuffle.MaxItems
            ? new ListLeftLanes(graph, sorted, weak: true)
            : null;
}
