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

    private const int Together = LockstepDraws.Together, SwapsAtOnce = 16;

    private readonly LockstepDraws draws = new(memory);
    private readonly uint* drawn = memory.Take<uint>(2 * SwapsAtOnce * Together);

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
        for (int item = 0; item < items; item++)
            places[item] = Vector512.Create((ushort)(items - 1 - item));
        ushort* all = (ushort*)places;
        for (int left = items; left > 0; left -= SwapsAtOnce)
        {
            int rounds = 2 * Math.Min(left, SwapsAtOnce);
            draws.FillWithPlaces(items, new(drawn, rounds * Together));
            for (uint* round = drawn, end = round + rounds * Together; round < end; round += 2 * Together)
                for (uint* one = round; one < round + Together; one += 4)
                {
                    Swap(all, one[0], one[Together]);
                    Swap(all, one[1], one[Together + 1]);
                    Swap(all, one[2], one[Together + 2]);
                    Swap(all, one[3], one[Together + 3]);
                }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Swap(ushort* all, nuint one, nuint other) => (all[one], all[other]) = (all[other], all[one]);
}
