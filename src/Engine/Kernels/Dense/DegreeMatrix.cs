using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Kernels.Dense;

/// <summary>
/// Current degrees as vectors of small integers. Deleting a vertex subtracts its row, with saturation: the row holds 1
/// for each neighbour and the largest value for the vertex itself, so a deleted vertex goes to 0 and stays there.
/// </summary>
/// <typeparam name="T">An unsigned integer that holds the maximum degree.</typeparam>
/// <typeparam name="TWidth">The number of vectors in a row.</typeparam>
internal readonly unsafe struct DegreeMatrix<T, TWidth>
    where T : unmanaged, IBinaryInteger<T> where TWidth : struct, IWidth
{
    private readonly Vector512<T>* initial, rows;
    private readonly int vectors;

    public DegreeMatrix(Graph graph, Arena memory)
    {
        vectors = TWidth.Of(Bits.WordsFor(graph.VertexCount) * sizeof(T));
        initial = memory.Take<Vector512<T>>(vectors);
        rows = memory.Take<Vector512<T>>(graph.VertexCount * vectors);
        for (int u = 0; u < graph.VertexCount; u++)
        {
            ((T*)initial)[u] = T.CreateChecked(graph.Degree(u));
            ((T*)Row(u))[u] = T.AllBitsSet;
            foreach (int v in graph.Neighbours(u))
                ((T*)Row(u))[v] = T.One;
        }
    }

    public int Vectors => TWidth.Of(vectors);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector512<T>* Row(int vertex) => rows + (uint)(vertex * Vectors);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reset(Vector512<T>* degrees)
    {
        for (int i = 0; i < TWidth.Of(vectors); i++)
            degrees[i] = initial[i];
    }

    /// <summary>
    /// Stores the vertices of a positive degree in <paramref name="set"/>, a word for each vector, and counts them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(Vector512<T>* degrees, T degree, ulong* set)
    {
        var wanted = Vector512.Create(degree);
        int count = 0;
        for (int i = 0; i < TWidth.Of(vectors); i++)
        {
            ulong found = Vector512.Equals(degrees[i], wanted).ExtractMostSignificantBits();
            set[i] = found;
            count += Bits.Count(found);
        }
        return count;
    }

    /// <summary>The vertex with this rank in a set from <see cref="Find"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Select(ulong* set, int rank)
    {
        int vector = 0, within = rank;
        for (int i = 0; i < TWidth.Of(vectors) - 1; i++)
        {
            int count = Bits.Count(set[i]);
            rank -= count;
            int isPassed = ~rank >> 31;
            vector -= isPassed;
            within -= count & isPassed;
        }
        return vector * Vector512<T>.Count + Bits.Select(set[vector], within);
    }

    /// <returns>A word of degrees, among them the largest that is left.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Delete(Vector512<T>* degrees, int vertex)
    {
        var row = Row(vertex);
        var largest = Vector512.SubtractSaturate(degrees[0], row[0]);
        degrees[0] = largest;
        for (int i = 1; i < TWidth.Of(vectors); i++)
        {
            var lowered = Vector512.SubtractSaturate(degrees[i], row[i]);
            degrees[i] = lowered;
            largest = Vector512.Max(largest, lowered);
        }
        var half = Vector256.Max(largest.GetLower(), largest.GetUpper());
        var quarter = Vector128.Max(half.GetLower(), half.GetUpper());
        var swapped = Vector128.Shuffle(quarter.AsUInt32(), Vector128.Create(2u, 3, 0, 1)).As<uint, T>();
        return Vector128.Max(quarter, swapped).AsUInt64().ToScalar();
    }

    /// <summary>Takes eight results of <see cref="Delete"/>, and starts each with its largest degree, or 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<T> LargestFirst(Vector512<T> words)
    {
        var best = Vector512.Max(words, Vector512<T>.One);
        best = Vector512.Max(best, (best.AsUInt64() >> 32).As<ulong, T>());
        best = Vector512.Max(best, (best.AsUInt64() >> 16).As<ulong, T>());
        return sizeof(T) == 1 ? Vector512.Max(best, (best.AsUInt64() >> 8).As<ulong, T>()) : best;
    }
}
