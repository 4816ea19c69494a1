using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Algorithms;

/// <summary>Checks up to 32 covers in one pass over the edges, and reports the earliest that is invalid.</summary>
internal sealed class CoverChecker(Graph graph)
{
    private const int Together = 32;

    // The covers of a larger graph are checked one at a time, which takes no memory.
    private const int MaxVertices = 100_000;

    // For each vertex, a bit for each waiting cover that leaves it out.
    private readonly uint[] leftOut = new uint[graph.VertexCount <= MaxVertices ? graph.VertexCount : 0];
    private int waiting;

    /// <summary>The cover is checked by the next <see cref="CheckWaiting"/> at the latest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<bool> cover)
    {
        if (graph.VertexCount > MaxVertices)
        {
            InvalidCoverException.ThrowIfNotCover(graph, cover);
            return;
        }
        uint bit = 1u << waiting;
        var flagsBySixteen = MemoryMarshal.Cast<bool, Vector128<byte>>(cover);
        var leftOutBySixteen = MemoryMarshal.Cast<uint, Vector512<uint>>(leftOut.AsSpan());
        for (int i = 0; i < flagsBySixteen.Length; i++)
        {
            var flags = Vector512.WidenLower(Vector256.WidenLower(flagsBySixteen[i].ToVector256()).ToVector512());
            leftOutBySixteen[i] |= Vector512.IsZero(flags) & Vector512.Create(bit);
        }
        for (int v = Vector128<byte>.Count * flagsBySixteen.Length; v < cover.Length; v++)
            leftOut[v] |= (uint)Bits.Flag(!cover[v]) * bit;
        waiting++;
        if (waiting == Together)
            CheckWaiting();
    }

    public void CheckWaiting()
    {
        uint invalid = 0;
        for (int u = 0; u < leftOut.Length; u++)
            if (leftOut[u] != 0)
                foreach (int v in graph.Neighbours(u))
                    invalid |= leftOut[u] & leftOut[v];
        if (invalid != 0)
            InvalidCoverException.ThrowIfNotCover(graph, Waiting(BitOperations.TrailingZeroCount(invalid)));
        Array.Clear(leftOut);
        waiting = 0;
    }

    private bool[] Waiting(int place) => Array.ConvertAll(leftOut, bits => (bits >> place & 1) == 0);
}
