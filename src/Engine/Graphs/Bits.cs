using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace VcRepro.Engine.Graphs;

/// <summary>
/// Sets of small integers as words of bits. A random branch costs more than all this arithmetic, so there is none,
/// except where the processor lacks BMI2.
/// </summary>
internal static class Bits
{
    public static int WordsFor(int bits) => (bits + 63) / 64;

    /// <summary>1 for true and 0 for false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Flag(bool condition) => Unsafe.BitCast<bool, byte>(condition);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ulong word) => BitOperations.PopCount(word);

    /// <summary>The member that has <paramref name="rank"/> members below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Select(ulong word, int rank) => BitOperations.TrailingZeroCount(Isolate(word, rank));

    /// <summary>The set of just that member, or the empty set if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Isolate(ulong word, int rank)
    {
        if (Bmi2.X64.IsSupported)
            return Bmi2.X64.ParallelBitDeposit(1UL << rank, word);
        for (; rank > 0; rank--)
            word &= word - 1;
        return word & (0 - word);
    }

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
