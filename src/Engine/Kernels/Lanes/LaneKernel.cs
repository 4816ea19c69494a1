using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Kernels.Lanes;

/// <summary>
/// Runs 512 trials at once, one in each bit of a vector. A <c>Trials</c> value is thus the set of trials in which
/// something holds, and the logic of an algorithm becomes bitwise logic without a branch.
/// </summary>
internal abstract unsafe class LaneKernel(Graph graph) : BlockKernel(graph)
{
    // Trials are dealt to the vector's eight words in turn.
    private static readonly int[] Dealt =
        [.. Enumerable.Range(0, MaxTrials).Select(trial => trial % 8 * 64 + trial / 8)];

    protected sealed override int[] LaneOfTrial => Dealt;

    protected sealed override void Find(ref Rng rng, Trials* covered, int trials)
    {
        new Span<Trials>(covered, VertexCount).Clear();
        Find(ref rng, covered);
    }

    /// <summary>Sets, for each vertex, the trials that cover it. They start empty.</summary>
    protected abstract void Find(ref Rng rng, Trials* covered);
}
