using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Kernels.Lanes;

/// <summary>
/// GIC. Each step is the definition: count the degrees, keep the vertices of least positive degree, pick one of them
/// uniformly, and cover its neighbours.
/// </summary>
internal sealed unsafe class MinimumDegreeLanes : LaneKernel
{
    private readonly Graph graph;
    private readonly int degreeDigits;

    // Sorted by degree, which makes the lengths of the counting loops predictable.
    private readonly int[] byDegree;

    // The vertices that still have an edge in some trial, and those that some trial may pick in this step.
    private readonly int[] active, tied;

    // For each vertex.
    private readonly Trials* uncovered, candidate, degrees;

    private readonly Trials* rankLimits, ranks;

    public MinimumDegreeLanes(Graph graph) : base(graph)
    {
        this.graph = graph;
        degreeDigits = LaneCounter.DigitsFor(graph.MaxDegree);
        byDegree = [.. Enumerable.Range(0, graph.VertexCount).OrderBy(graph.Degree)];
        active = new int[graph.VertexCount];
        tied = new int[graph.VertexCount];
        uncovered = Memory.Take<Trials>(graph.VertexCount);
        candidate = Memory.Take<Trials>(graph.VertexCount);
        degrees = Memory.Take<Trials>(graph.VertexCount * degreeDigits);
        rankLimits = Memory.Take<Trials>(LaneCounter.DigitsFor(graph.VertexCount));
        ranks = Memory.Take<Trials>(LaneCounter.DigitsFor(graph.VertexCount));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Find(ref Rng rng, Trials* covered)
    {
        var generator = new VectorRng(ref rng);
        new Span<Trials>(uncovered, graph.VertexCount).Fill(Trials.AllBitsSet);
        byDegree.CopyTo(active);
        for (var left = CountDegrees(active); !left.IsEmpty; left = CountDegrees(left))
            PickAndCover(KeepLeastDegree(left), ref generator);
        for (int v = 0; v < graph.VertexCount; v++)
            covered[v] = ~uncovered[v];
    }

    /// <summary>Makes each vertex a candidate where it has an edge. Drops those that have none in any trial.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<int> CountDegrees(Span<int> vertices)
    {
        int kept = 0;
        foreach (int v in vertices)
        {
            if (uncovered[v] == Trials.Zero)
                continue;
            var degree = new Span<Trials>(degrees + v * degreeDigits, degreeDigits);
            Counter.Count(uncovered, graph.Neighbours(v), degree);
            var hasEdge = uncovered[v] & LaneCounter.Positive(degree);
            candidate[v] = hasEdge;
            vertices[kept] = v;
            kept += Bits.Flag(hasEdge != Trials.Zero);
        }
        return vertices[..kept];
    }

    /// <summary>From the highest digit down, candidates with a 1 drop out wherever another has a 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<int> KeepLeastDegree(Span<int> vertices)
    {
        Trials* candidate = this.candidate;
        Span<int> tied = this.tied;
        int stride = degreeDigits;
        for (Trials* digit = degrees + stride - 1; digit >= degrees; digit--)
        {
            var someZero = Trials.Zero;
            foreach (int v in vertices)
                someZero |= candidate[v] & ~digit[v * stride];
            int kept = 0;
            foreach (int v in vertices)
            {
                var stays = candidate[v] & ~(digit[v * stride] & someZero);
                candidate[v] = stays;
                tied[kept] = v;
                kept += Bits.Flag(stays != Trials.Zero);
            }
            vertices = tied[..kept];
        }
        return vertices;
    }

    /// <summary>Each trial draws a rank, and counts it down along its candidates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PickAndCover(Span<int> vertices, ref VectorRng generator)
    {
        var greatestRank = new Span<Trials>(rankLimits, LaneCounter.DigitsFor(vertices.Length));
        Counter.Count(candidate, vertices, greatestRank);
        LaneCounter.Decrement(greatestRank, LaneCounter.Positive(greatestRank));
        while (!greatestRank.IsEmpty && greatestRank[^1] == Trials.Zero)
            greatestRank = greatestRank[..^1];

        var rank = new Span<Trials>(ranks, greatestRank.Length);
        DrawUpTo(greatestRank, rank, ref generator);
        Trials* uncovered = this.uncovered;
        foreach (int v in vertices)
        {
            // Past 0, a rank wraps around to more than the candidates that are left.
            var picked = LaneCounter.Decrement(rank, candidate[v]);
            if (picked != Trials.Zero)
                foreach (int w in graph.Neighbours(v))
                    uncovered[w] &= ~picked;
        }
    }

    /// <summary>Each trial draws as many digits as its limit has, and draws again if that is too much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void DrawUpTo(ReadOnlySpan<Trials> limit, Span<Trials> drawn, ref VectorRng generator)
    {
        var inRegisters = generator;
        for (var drawing = Trials.AllBitsSet; drawing != Trials.Zero;)
        {
            Trials started = Trials.Zero, below = Trials.Zero, above = Trials.Zero;
            for (int place = limit.Length - 1; place >= 0; place--)
            {
                started |= limit[place];
                var digit = inRegisters.Next() & started;
                drawn[place] = Vector512.ConditionalSelect(drawing, digit, drawn[place]);
                above |= digit & ~limit[place] & ~below;
                below |= limit[place] & ~digit;
            }
            drawing &= above;
        }
        generator = inRegisters;
    }
}
