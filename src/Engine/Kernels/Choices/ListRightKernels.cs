using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels.Dense;
using VcRepro.Engine.Kernels.Lanes;

namespace VcRepro.Engine.Kernels.Choices;

/// <summary>Picks the kernel of LR and SLR for a graph, or null for the readable version.</summary>
internal static class ListRightKernels
{
    private const int MinDegreeForBits = 40;

    public static Kernel? For(Graph graph, bool sorted)
    {
        if (Limits.FitsMatrix(graph) && graph.Degrees().Min() >= MinDegreeForBits)
            return new ListRightBits(graph, sorted);
        return Limits.FitsLanes(graph) ? new ListRightLanes(graph, sorted) : null;
    }
}
