using System.Runtime.CompilerServices;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Kernels.Lanes;

/// <summary>
/// ListLeft on any kind of list. Reading the list from the right, each edge covers its later end. Only the order within
/// each edge matters, and <see cref="RandomOrder"/> gives that.
/// </summary>
internal sealed unsafe class ListLeftLanes : LaneKernel
{
    private readonly RandomOrder fromTheRight;

    public ListLeftLanes(Graph graph, bool sorted, bool weak) : base(graph) =>
        fromTheRight = new(Memory, VertexCount, sorted ? graph.Degrees() : null, weak);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Find(ref Rng rng, Trials* covered)
    {
        fromTheRight.Shuffle(ref rng);
        foreach (var edge in Edges)
        {
            Trials laterIsV;
            fromTheRight.StoreBefore(edge.U, edge.V, &laterIsV);
            covered[edge.V] |= laterIsV;
            covered[edge.U] |= ~laterIsV;
        }
    }
}
