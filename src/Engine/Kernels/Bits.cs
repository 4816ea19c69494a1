using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Kernels;

/// <summary>
/// How many words or vectors a row has. As a type argument, it lets the compiler unroll the small cases.
/// </summary>
internal interface IWidth
{
    static abstract int Of(int actual);
}

internal readonly struct One : IWidth
{
    public static int Of(int actual) => 1;
}

internal readonly struct Two : IWidth
{
    public static int Of(int actual) => 2;
}

internal readonly struct Many : IWidth
{
    public static int Of(int actual) => actual;
}

/// <summary>
/// Sets of vertices as words of bits. A random branch costs more than all this arithmetic, so there is none, except
/// where the processor lacks BMI2.
/// </summary>
internal static unsafe class Bits
{
    public static int WordsFor(int bits) => (bits + 63) / 64;

    /// <summary>1 for true and 0 for false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Flag(bool condition) => Unsafe.BitCast<bool, byte>(condition);

    /// <summary>The adjacency matrix, in rows of <paramref name="words"/> words.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="words">Enough for a bit for each vertex.</param>
    /// <param name="memory">Where the matrix lives.</param>
    /// <param name="order">If given, vertex i of the matrix is <c>order[i]</c> of the graph.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ulong* Matrix(Graph graph, int words, Arena memory, int[]? order = null)
    {
        var places = new int[graph.VertexCount];
        for (int i = 0; i < places.Length; i++)
            places[order?[i] ?? i] = i;
        ulong* rows = memory.Take<ulong>(graph.VertexCount * words);
        for (int u = 0; u < places.Length; u++)
            foreach (int v in graph.Neighbours(u))
                rows[places[v] * words + (places[u] >> 6)] |= 1UL << places[u];
        return rows;
    }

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
}
