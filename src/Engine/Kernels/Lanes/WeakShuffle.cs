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
                StoreDigits((ushort*)(places + item), digits, (uint*)(keys + item * stride) + group);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreDigits(ushort* places, int digits, uint* key)
    {
        if (Vector256.IsHardwareAccelerated)
        {
            var highestFirst = Vector512.Load(places) << (16 - digits);
            for (int digit = digits - 1; digit >= 0; digit--, highestFirst += highestFirst)
                key[digit * Vector512<uint>.Count] = (uint)highestFirst.ExtractMostSignificantBits();
            return;
        }

        // As bytes, twice as many places fit in a narrow vector, and their top bits are easier to gather.
        for (int lowest = 0; lowest < digits; lowest += 8)
        {
            int end = Math.Min(lowest + 8, digits);
            Vector128<byte> first = BitsBelow(end, places), second = BitsBelow(end, places + Together / 2);
            for (int digit = end - 1; digit >= lowest; digit--, first += first, second += second)
                key[digit * Vector512<uint>.Count] =
                    first.ExtractMostSignificantBits() | second.ExtractMostSignificantBits() << 16;
        }
    }

    /// <summary>Of each of sixteen places, the eight bits below this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> BitsBelow(int bit, ushort* places) =>
        Vector128.Narrow(Vector128.Load(places) << (16 - bit) >> 8, Vector128.Load(places + 8) << (16 - bit) >> 8);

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
