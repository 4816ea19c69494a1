using System.Collections.Concurrent;
using System.Numerics;
using Fractions;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Theory;

/// <summary>The claim that E[<paramref name="Smaller"/>] ≤ E[<paramref name="Larger"/>] on every graph.</summary>
internal sealed record Conjecture(string Smaller, string Larger)
{
    /// <summary>This also bounds the depth of the recursion.</summary>
    public const int MaxVertices = 16;

    private const int BatchSize = 64, MaxEdges = MaxVertices * (MaxVertices - 1) / 2;

    // Far more than a mean in doubles can be off by. There are at most 16 steps, each averaging at most 120 positive
    // terms of at most 16, so rounding loses less than 16 · 121 · 16 · 2⁻⁵³, or 4 · 10⁻¹².
    private const double Tolerance = 1e-9;

    // Each step divides by its number of choices, so in this unit every mean is a whole number.
    private static readonly BigInteger ExactUnit =
        BigInteger.Pow(Enumerable.Range(1, MaxEdges).Aggregate(BigInteger.One, LeastCommonMultiple), MaxVertices);

    /// <summary>The one with which Delbot and Laforest close their paper.</summary>
    public static Conjecture Closing { get; } = new("LR", "ED");

    /// <summary>E[Larger] − E[Smaller], which is negative on a counterexample.</summary>
    public Fraction Gap(Graph graph) => new(Gap(graph, new MeanSizes<BigInteger>(ExactUnit)), ExactUnit);

    /// <summary>
    /// Checks a stream of graphs with at most <see cref="MaxVertices"/> vertices each. The result does not
    /// depend on the number of threads.
    /// </summary>
    public Evidence Check(IEnumerable<Graph> graphs, int threads)
    {
        using var means = new ThreadLocal<MeanSizes<double>>(() => new(unit: 1));
        var batches = Partitioner.Create(graphs.Chunk(BatchSize), EnumerablePartitionerOptions.NoBuffering)
            .AsParallel().AsOrdered()
            .WithDegreeOfParallelism(threads).WithMergeOptions(ParallelMergeOptions.NotBuffered)
            .Select(batch => Array.ConvertAll(batch, graph => (graph, GapWithExactSign(graph, means.Value!))));

        var evidence = new Evidence();
        foreach (var (graph, gap) in batches.AsEnumerable().SelectMany(batch => batch))
            evidence.Add(graph, gap);
        return evidence;
    }

    public override string ToString() => $"E[{Smaller}] ≤ E[{Larger}]";

    private static BigInteger LeastCommonMultiple(BigInteger a, int b) =>
        a / BigInteger.GreatestCommonDivisor(a, b) * b;

    private T Gap<T>(Graph graph, MeanSizes<T> means) where T : INumber<T> =>
        means.Of(graph, Larger) - means.Of(graph, Smaller);

    private double GapWithExactSign(Graph graph, MeanSizes<double> means)
    {
        double gap = Gap(graph, means);
        return Math.Abs(gap) > Tolerance ? gap : Gap(graph).ToDouble();
    }
}
