using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels.Lanes;
using VcRepro.Engine.Statistics;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Kernels;

/// <summary>
/// A kernel that finds all the covers of a block before any is looked at. Each trial has a lane: one bit in a vector
/// for each vertex. So one pass over the edges checks every cover, and the sizes are counted from what was checked.
/// </summary>
internal abstract unsafe class BlockKernel : Kernel
{
    private const int BitsInUInt = 32;

    private static readonly int[] LanesInOrder = [.. Enumerable.Range(0, MaxTrials)];

    private readonly int[] everyVertex;
    private readonly Trials* covered;

    // Lane 32 i + j has its size at 16 j + i, which is the order in which vectors give them.
    private readonly int* laneSizes;
    private int lastLane;

    protected BlockKernel(Graph graph)
    {
        everyVertex = [.. Enumerable.Range(0, graph.VertexCount)];
        covered = Memory.Take<Trials>(graph.VertexCount);
        laneSizes = Memory.Take<int>(MaxTrials);
        Edges = graph.Edges();
        Counter = new(Memory, graph.VertexCount);
    }

    protected int VertexCount => everyVertex.Length;

    protected Edge[] Edges { get; }

    /// <summary>Counts up to the number of vertices.</summary>
    protected LaneCounter Counter { get; }

    /// <summary>The lane of each trial.</summary>
    protected virtual int[] LaneOfTrial => LanesInOrder;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public sealed override void Run(Rng rng, Span<int> sizes)
    {
        new Span<byte>(covered, VertexCount * sizeof(Trials)).Fill(byte.MaxValue);
        Find(ref rng, covered, sizes.Length);

        CountEachLane();
        int[] lanes = LaneOfTrial;
        for (int trial = 0; trial < sizes.Length; trial++)
            sizes[trial] = SizeIn(lanes[trial]);
        lastLane = lanes[sizes.Length - 1];
        Fault = FindUncoveredEdge() ?? FindMiscount(lanes[rng.Below(sizes.Length)]);
    }

    public sealed override void CopyLastCover(Span<bool> cover)
    {
        for (int v = 0; v < VertexCount; v++)
            cover[v] = CoveredFlag(v, lastLane) == 1;
    }

    /// <summary>
    /// Stores, for each vertex, the lanes that cover it. They start full, so a lane that is not used is a valid cover.
    /// </summary>
    protected abstract void Find(ref Rng rng, Trials* covered, int trials);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountEachLane()
    {
        Span<Trials> digits = stackalloc Trials[LaneCounter.DigitsFor(VertexCount)];
        Counter.Count(covered, everyVertex, digits);
        for (int bit = 0; bit < BitsInUInt; bit++)
        {
            var sizes = Vector512<uint>.Zero;
            for (int place = digits.Length - 1; place >= 0; place--)
                sizes = (sizes + sizes) | ((digits[place].AsUInt32() >> bit) & Vector512<uint>.One);
            sizes.Store((uint*)laneSizes + bit * Vector512<uint>.Count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private string? FindUncoveredEdge()
    {
        Trials* covered = this.covered;
        var valid = Trials.AllBitsSet;
        foreach (var edge in Edges)
            valid &= covered[edge.U] | covered[edge.V];
        if (valid == Trials.AllBitsSet)
            return null;
        foreach (var (u, v) in Edges)
            if ((covered[u] | covered[v]) != Trials.AllBitsSet)
                return $"edge {u + 1} {v + 1} is not covered";
        return null;
    }

    // One lane of each block, chosen at random, is counted again in the plain way.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private string? FindMiscount(int lane)
    {
        int size = 0;
        for (int v = 0; v < VertexCount; v++)
            size += CoveredFlag(v, lane);
        return size == SizeIn(lane) ? null : $"{size} vertices were counted as {SizeIn(lane)}";
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SizeIn(int lane) =>
        laneSizes[(uint)lane % BitsInUInt * Vector512<uint>.Count + (uint)lane / BitsInUInt];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CoveredFlag(int vertex, int lane) => (int)(((ulong*)(covered + vertex))[lane >> 6] >> lane) & 1;
}
