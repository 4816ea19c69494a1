using System.Numerics;
using System.Runtime.CompilerServices;

namespace VcRepro.Engine.Optimum;

/// <summary>Sets of small integers, held as spans of 64-bit words.</summary>
internal static class Bitset
{
    public static int Words(int bits) => (bits + 63) >> 6;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Flip(this Span<ulong> set, int member) => set[member >> 6] ^= 1UL << member;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has(this Span<ulong> set, int member) => (set[member >> 6] >> member & 1) != 0;

    /// <summary>The smallest member of a set, given the word that holds it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Lowest(int index, ulong word) => (index << 6) + BitOperations.TrailingZeroCount(word);

    /// <summary>The largest member, or −1.</summary>
    public static int Last(this Span<ulong> set)
    {
        int index = set.LastIndexOfAnyExcept(0UL);
        return index < 0 ? -1 : (index << 6) + BitOperations.Log2(set[index]);
    }
}
