using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Kernels.Dense;

/// <summary>
/// ED on an adjacency matrix. It draws pairs of uncovered vertices until one is an edge, which is then uniform among
/// the remaining edges. When draws keep missing, it lists the edges that remain and goes through them in random order.
/// That switch looks only at the past, so it favours no edge.
/// </summary>
internal sealed unsafe class EdgeDeletionPairs<TWidth> : LockstepKernel where TWidth : struct, IWidth
{
    // Patience is limited to this many rounds and hits.
    private const int SavedUp = 4;

    private readonly int withEdges, words;
    private readonly ulong* rows;

    // The rows with only the lower neighbours, and how many words of each are in use.
    private readonly ulong* lowerRows;
    private readonly int* lowerWords;

    // The uncovered vertices: element i of trial t is at i * Together + t, and Choices has their number.
    private readonly ushort* uncovered;

    // For each trial, where in `uncovered` its pair is.
    private readonly uint* earlier, later;

    // For one trial: its uncovered vertices, and its remaining edges with an end in each half.
    private readonly ulong* uncoveredSet;
    private readonly uint* remaining;

    public EdgeDeletionPairs(Graph graph) : base(graph)
    {
        // Numbered by decreasing degree, so that a vertex that is joined only to hubs has few lower words.
        Original = [.. Enumerable.Range(0, graph.VertexCount).OrderByDescending(graph.Degree)];
        withEdges = Original.Count(v => graph.Degree(v) > 0);
        words = TWidth.Of(Bits.WordsFor(graph.VertexCount));
        rows = Memory.Copy(BitMatrix.Of(graph, words, Original).AllRows);
        lowerRows = Memory.Take<ulong>(withEdges * words);
        lowerWords = Memory.Take<int>(withEdges);
        for (int v = 0; v < withEdges; v++)
        {
            var lower = new Span<ulong>(lowerRows + v * words, v / 64 + 1);
            new Span<ulong>(rows + v * words, lower.Length).CopyTo(lower);
            lower[^1] &= (1UL << v) - 1;
            lowerWords[v] = lower.LastIndexOfAnyExcept(0UL) + 1;
        }
        uncovered = Memory.Take<ushort>((withEdges + 1) * Together);
        earlier = Memory.Take<uint>(Together);
        later = Memory.Take<uint>(Together);
        uncoveredSet = Memory.Take<ulong>(words);
        remaining = Memory.Take<uint>(graph.EdgeCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void RunTogether()
    {
        for (int v = 0; v < withEdges; v++)
            Vector512.Create((ushort)v).Store(uncovered + v * Together);
        new Span<int>(Choices, Together).Fill(withEdges);

        // Each draw costs patience, and a hit earns more while there are more vertices whose edges would be listed.
        int patience = SavedUp * Together;
        while (patience > 0)
        {
            DrawPairs();
            uint hits = TestPairs();
            RemovePairs(hits);
            int worth = 8 + Choices[0] / 2;
            patience = Math.Min(patience + Bits.Count(hits) * worth - Together, SavedUp * (Together + worth));
        }

        new Span<byte>(Covered, withEdges * Together).Fill(1);
        var rng = Draws.Branch();
        for (int t = 0; t < Together; t++)
            TakeInRandomOrder(t, ListRemainingEdges(t), ref rng);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawPairs()
    {
        Draw((int*)earlier);
        Draw((int*)later);
        for (int first = 0; first < Together; first += Vector<uint>.Count)
        {
            var trials = Vector<uint>.Indices + Vector.Create((uint)first);
            var one = Vector.Load(earlier + first) * Together + trials;
            var other = Vector.Load(later + first) * Together + trials;
            Vector.Min(one, other).Store(earlier + first);
            Vector.Max(one, other).Store(later + first);
        }
    }

    /// <returns>A bit for each trial whose pair is an edge.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private uint TestPairs()
    {
        uint hits = 0, words = (uint)TWidth.Of(this.words);
        uint* earlier = this.earlier, later = this.later;
        ulong* rows = this.rows;
        ushort* uncovered = this.uncovered;
        for (nint t = Together - 1; t >= 0; t--)
        {
            uint u = uncovered[earlier[t]], v = uncovered[later[t]];
            hits = 2 * hits + ((uint)(rows[typeof(TWidth) == typeof(One) ? u : u * words + v / 64] >> (int)v) & 1);
        }
        return hits;
    }

    /// <summary>The last two vertices of a list take the places of its pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RemovePairs(ulong hits)
    {
        uint* earlier = this.earlier, later = this.later, counts = (uint*)Choices;
        ushort* uncovered = this.uncovered;
        for (; hits != 0; hits &= hits - 1)
        {
            ulong t = ulong.TrailingZeroCount(hits);
            uint count = counts[t] - 2;
            counts[t] = count;
            ushort* lastTwo = uncovered + t + count * Together;
            uncovered[later[t]] = lastTwo[Together];
            uncovered[earlier[t]] = lastTwo[0];
        }
    }

    /// <summary>Marks a trial's uncovered vertices as such, and lists the edges among them.</summary>
    /// <returns>How many edges there are.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ListRemainingEdges(int trial)
    {
        uint* end = remaining;
        ulong* set = uncoveredSet;
        ushort* first = uncovered + trial, last = first + Choices[trial] * Together;
        for (int w = 0; w < TWidth.Of(words); w++)
            set[w] = 0;
        for (ushort* next = first; next < last; next += Together)
        {
            int u = *next;
            set[u >> 6] |= 1UL << u;
            Covered[u * Together + trial] = 0;
        }
        for (ushort* next = first; next < last; next += Together)
        {
            int u = *next;
            ulong* row = lowerRows + u * TWidth.Of(words);
            for (int w = 0; w < TWidth.Of(lowerWords[u]); w++)
                for (ulong ends = row[w] & set[w]; ends != 0; ends &= ends - 1)
                    *end++ = (uint)(u << 16 | (64 * w + BitOperations.TrailingZeroCount(ends)));
        }
        return (int)(end - remaining);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeInRandomOrder(int trial, int edges, ref Rng shared)
    {
        var rng = shared;
        byte* covered = Covered + trial;
        for (int left = edges; left > 0; left--)
        {
            int i = rng.Below(left);
            uint u = (remaining[i] >> 16) * Together, v = (uint)(ushort)remaining[i] * Together;
            remaining[i] = remaining[left - 1];
            byte free = (byte)(1 - (covered[u] | covered[v]));
            covered[u] |= free;
            covered[v] |= free;
        }
        shared = rng;
    }
}
