using System.Runtime.CompilerServices;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Kernels.Lanes;

/// <summary>
/// ListRight on any kind of list. Reading the list from the right, a vertex stays out unless a neighbour already did.
/// So the uncovered vertices are the greedy choice among all vertices, with the edges as conflicts.
/// </summary>
internal sealed unsafe class ListRightLanes : LaneKernel
{
    private readonly GreedyChoice uncovered;

    public ListRightLanes(Graph graph, bool sorted, bool weak) : base(graph) =>
        uncovered = new(Memory, VertexCount, Edges.Length, sorted ? graph.Degrees() : null, weak);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Find(ref Rng rng, Trials* covered)
    {
        uncovered.ChooseAmongAll(Edges, ref rng);
        for (int v = 0; v < VertexCount; v++)
            covered[v] = ~uncovered.Chosen[v];
    }
}
