using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Kernels.Lanes;

/// <summary>
/// Runs 512 trials at once, one in each bit of a vector. A <c>Trials</c> value is thus the set of trials in which
/// something holds, and the logic of an algorithm becomes bitwise logic without a branch.
/// </summary>
internal abstract unsafe class LaneKernel : Kernel
{
    private readonly int vertices;
    private readonly int[] everyVertex;
    private readonly Trials* covered;
    private int lastTrial;

    protected LaneKernel(Graph graph)
    {
        vertices = graph.VertexCount;
        covered = Memory.Take<Trials>(vertices);
        everyVertex = [.. Enumerable.Range(0, vertices)];
        Counter = new(Memory, vertices);
    }

    /// <summary>Counts up to the number of vertices.</summary>
    protected LaneCounter Counter { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public sealed override void Run(Rng rng, Span<int> sizes)
    {
        new Span<Trials>(covered, vertices).Clear();
        Find(ref rng, covered);
        lastTrial = sizes.Length - 1;

        // Bit b of each trial's size is kept in digits[b].
        Span<Trials> digits = stackalloc Trials[LaneCounter.DigitsFor(vertices)];
        Counter.Count(covered, everyVertex, digits);
        for (int first = 0; first < sizes.Length; first += Trials.Count)
        {
            var eight = Trials.Zero;
            for (int b = 0; b < digits.Length; b++)
                eight |= ((digits[b] >> (first / Trials.Count)) & Trials.One) << b;
            for (int i = 0; i < Trials.Count && first + i < sizes.Length; i++)
                sizes[first + i] = (int)eight.GetElement(i);
        }
    }

    public sealed override void CopyLastCover(Span<bool> cover)
    {
        for (int v = 0; v < vertices; v++)
            cover[v] = (((ulong*)(covered + v))[lastTrial % Trials.Count] >> (lastTrial / Trials.Count) & 1) != 0;
    }

    /// <summary>Sets, for each vertex, the trials that cover it. They start empty.</summary>
    protected abstract void Find(ref Rng rng, Trials* covered);
}
