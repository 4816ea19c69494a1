using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace VcRepro.Engine.Graphs;

/// <summary>
/// Sets of small integers as words of bits. A random branch costs more than all this arithmetic, so there is none.
/// </summary>
internal static class Bits
{
    // For each byte, where its member of each rank lies.
    private static readonly byte[] PlacesInByte =
        [.. Enumerable.Range(0, 256 * 8).Select(i => PlaceInByte(i / 8, i % 8))];

    public static int WordsFor(int bits) => (bits + 63) / 64;

    /// <summary>1 for true and 0 for false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Flag(bool condition) => Unsafe.BitCast<bool, byte>(condition);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ulong word) => BitOperations.PopCount(word);

    /// <summary>The member that has <paramref name="rank"/> members below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Select(ulong word, int rank) =>
        Bmi2.X64.IsSupported ? BitOperations.TrailingZeroCount(Isolate(word, rank)) : SelectByBytes(word, rank);

    /// <summary>The set of just that member, or the empty set if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Isolate(ulong word, int rank) => Bmi2.X64.IsSupported
        ? Bmi2.X64.ParallelBitDeposit(1UL << rank, word)
        : word & 1UL << SelectByBytes(word, rank);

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

    // Counts the members of all eight bytes at once, finds the byte, and looks the rest up (Vigna, 2008).
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SelectByBytes(ulong word, int rank)
    {
        const ulong EachByte = 0x0101_0101_0101_0101, TopBits = 0x80 * EachByte;
        ulong inPairs = word - (word >> 1 & 0x55 * EachByte);
        ulong inFours = (inPairs & 0x33 * EachByte) + (inPairs >> 2 & 0x33 * EachByte);
        ulong inBytes = (inFours + (inFours >> 4)) & 0x0F * EachByte;
        ulong upToByte = inBytes * EachByte;

        ulong isPassed = (((uint)rank * EachByte | TopBits) - upToByte) & TopBits;
        int start = (int)((isPassed >> 7) * EachByte >> 53) & 56;
        int rankInByte = rank - (byte)(upToByte << 8 >> start);
        return start + PlacesInByte[(byte)(word >> start) * 8 + (rankInByte & 7)];
    }

    private static byte PlaceInByte(int members, int rank)
    {
        for (; rank > 0; rank--)
            members &= members - 1;
        return (byte)(BitOperations.TrailingZeroCount(members) & 7);
    }
}
