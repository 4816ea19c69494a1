using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels.Dense;
using VcRepro.Engine.Kernels.Lanes;

namespace VcRepro.Engine.Kernels.Choices;

/// <summary>Picks the kernel of a ListRight for a graph, or null for the readable version.</summary>
internal static class ListRightKernels
{
    public static Kernel? For(Graph graph, bool sorted)
    {
        if (IsDense(graph))
            return new ListRightBits(graph, sorted);
        return Limits.FitsLanes(graph) ? new ListRightLanes(graph, sorted, weak: false) : null;
    }

    public static Kernel? ForWeakShuffle(Graph graph, bool sorted)
    {
        // Lanes compare the ends of every edge, unless their degrees decide. The readable version skips most edges.
        bool isWorthIt = sorted || !IsDense(graph);
        bool fits = Limits.FitsLanes(graph) && graph.VertexCount <= WeakShuffle.MaxItems;
        return isWorthIt && fits ? new ListRightLanes(graph, sorted, weak: true) : null;
    }

    private static bool IsDense(Graph graph) => Limits.FitsMatrix(graph) && graph.Degrees().Min() >= 40;
}
