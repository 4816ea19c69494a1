using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Statistics;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Kernels.Lanes;

/// <summary>
/// Lists that are shuffled by n random transpositions, as each item's place from the right. It swaps the places of two
/// items where the readable version swaps the items in two places. That applies the same transpositions in reverse
/// order, which is just as likely.
/// </summary>
internal sealed unsafe class WeakShuffle(Arena memory, int items)
{
    public const int MaxItems = LockstepDraws.MaxBound;

    private const int Together = LockstepDraws.Together;

    private readonly LockstepDraws draws = new(memory);
    private readonly int[] bounds = [.. Enumerable.Repeat(items, Together)];
    private readonly int* ones = memory.Take<int>(Together), others = memory.Take<int>(Together);

    // For each item, its place in each of the trials that are shuffled together.
    private readonly Vector512<ushort>* places = memory.Take<Vector512<ushort>>(items);

    /// <summary>Stores the binary digits of item i's place from <c>keys[i * stride]</c> on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void DrawKeys(ref Rng rng, Trials* keys, int stride)
    {
        draws.Seed(ref rng);
        int digits = LaneCounter.DigitsFor(items);
        for (int group = 0; group < Kernel.MaxTrials / Together; group++)
        {
            Transpose();
            for (int item = 0; item < items; item++)
            {
                var highestFirst = places[item] << (16 - digits);
                for (Trials* key = keys + item * stride, digit = key + digits - 1; digit >= key; digit--)
                {
                    ((uint*)digit)[group] = (uint)highestFirst.ExtractMostSignificantBits();
                    highestFirst += highestFirst;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Transpose()
    {
        int* ones = this.ones, others = this.others;
        for (int item = 0; item < items; item++)
            places[item] = Vector512.Create((ushort)(items - 1 - item));
        for (int swaps = 0; swaps < items; swaps++)
        {
            draws.Below(bounds, new(ones, Together));
            draws.Below(bounds, new(others, Together));
            ushort* trial = (ushort*)places;
            for (nint t = 0; t < Together; t++, trial++)
            {
                nuint one = (uint)ones[t] * Together, other = (uint)others[t] * Together;
                (trial[one], trial[other]) = (trial[other], trial[one]);
            }
        }
    }
}
