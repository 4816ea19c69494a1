using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Kernels.Dense;

/// <summary>
/// Sets of up to 2,048 vertices as rows of whole vectors, and questions about the members that two have in common.
/// </summary>
internal readonly unsafe struct BitRows(int vertices)
{
    private const int VectorWords = 8;

    private readonly int words = Bits.WordsFor(vertices);

    /// <summary>The number of words from one row to the next.</summary>
    public int Stride { get; } = (Bits.WordsFor(vertices) + VectorWords - 1) / VectorWords * VectorWords;

    /// <summary>Room for the tally of each trial, in which no word past the last is ever chosen.</summary>
    public static Vector512<ushort>* Tallies(Arena memory)
    {
        var tallies = memory.Take<Vector512<ushort>>(LockstepDraws.Together);
        new Span<Vector512<ushort>>(tallies, LockstepDraws.Together).Fill(Vector512<ushort>.AllBitsSet);
        return tallies;
    }

    /// <summary>Counts the common members, and notes in the tally how many lie before each word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Count(ulong* a, ulong* b, Vector512<ushort>* tally)
    {
        int count = 0;
        ushort* before = (ushort*)tally;
        for (nint w = 0; w < words; w += 2)
        {
            before[w] = (ushort)count;
            count += Bits.Count(a[w] & b[w]);
            before[w + 1] = (ushort)count;
            count += Bits.Count(a[w + 1] & b[w + 1]);
        }
        return count;
    }

    /// <summary>The common member with this rank, from the tally of <see cref="Count"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Select(ulong* a, ulong* b, Vector512<ushort>* tally, int rank)
    {
        var reached = Vector512.LessThanOrEqual(*tally, Vector512.Create((ushort)rank));
        int word = Bits.Count(reached.ExtractMostSignificantBits()) - 1;
        return 64 * word + Bits.Select(a[word] & b[word], rank - ((ushort*)tally)[word]);
    }

    /// <summary>The lowest common member, or −1 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Lowest(ulong* a, ulong* b)
    {
        int word = BitOperations.TrailingZeroCount(WordsInCommon(a, b) | 1u << (words - 1));
        ulong common = a[word] & b[word];
        return (64 * word + BitOperations.TrailingZeroCount(common)) | -Bits.Flag(common == 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Overlap(ulong* a, ulong* b)
    {
        var common = Vector512<ulong>.Zero;
        for (nint w = 0; w < Stride; w += VectorWords)
            common |= Vector512.Load(a + w) & Vector512.Load(b + w);
        return common != Vector512<ulong>.Zero;
    }

    /// <summary>A bit for each word in which the two have a common member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint WordsInCommon(ulong* a, ulong* b)
    {
        uint found = 0;
        for (nint w = 0; w < Stride; w += VectorWords)
        {
            var common = Vector512.Load(a + w) & Vector512.Load(b + w);
            found |= (uint)Vector512.GreaterThan(common, Vector512<ulong>.Zero).ExtractMostSignificantBits() << (int)w;
        }
        return found;
    }
}
