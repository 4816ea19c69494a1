using System.Collections.Concurrent;
using Fractions;
using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels;
using VcRepro.Engine.Statistics;
using VcRepro.Engine.Tests.Statistics;
using VcRepro.Engine.Tests.Theory;

namespace VcRepro.Engine.Tests.Kernels;

/// <summary>
/// Each comparison fails by chance with probability <see cref="ChiSquare.Alpha"/>. There are about 1,000, so a new seed
/// would raise a false alarm about once in 1,000.
/// </summary>
[TestFixtureSource(typeof(KernelCase), nameof(KernelCase.All))]
[Category("Slow")]
public class KernelTests(KernelCase kernel)
{
    private const Implementation Fast = Implementation.Kernels, Readable = Implementation.Readable;

    private static readonly int[] Boundaries = [63, 64, 65, 127, 128, 129, 255, 256, 257];

    [Test]
    public void Sizes_follow_the_exact_distribution_or_else_the_readable_version()
    {
        foreach (var (name, graph) in TestGraphs.Revealing.Where(named => kernel.CanRun(named.Graph)))
        {
            var sizes = Simulation.Run(graph, kernel.Forced, Fast, 50_000, seed: 1);
            double pValue = ExactDistribution.Algorithms.Contains(kernel.Forced.Id)
                ? ChiSquare.GoodnessOfFit(sizes, Laws.Of(graph, kernel.Forced.Id))
                : ChiSquare.TwoSample(sizes, Simulation.Run(graph, kernel.Forced, Readable, 50_000, seed: 2));
            Assert.That(pValue, Is.GreaterThan(ChiSquare.Alpha), name);
        }
    }

    // Sizes alone would not notice a biased choice among covers of one size, such as GIC's on a forest.
    [Test]
    public void The_covers_themselves_follow_the_readable_version()
    {
        var small = TestGraphs.Revealing.Where(named => kernel.CanRun(named.Graph) && named.Graph.EdgeCount < 16);
        foreach (var (name, graph) in small)
            Assert.That(
                ChiSquare.TwoSample(Covers(graph, Fast), Covers(graph, Readable)),
                Is.GreaterThan(ChiSquare.Alpha),
                name);
    }

    [Test]
    public void Sizes_follow_the_readable_version_at_word_and_vector_boundaries()
    {
        var graphs = Boundaries.SelectMany(n =>
            new[] { TestGraphs.Generate("tree", n).Graph, TestGraphs.Generate("gnp", n, 12.0 / n).Graph })
            .Append(TestGraphs.Generate("grid", 13, 11).Graph);
        foreach (var graph in graphs.Where(kernel.CanRun))
            Assert.That(
                ChiSquare.TwoSample(
                    Simulation.Run(graph, kernel.Forced, Fast, 2_000, seed: 1), Laws.Sampled(graph, kernel.Forced)),
                Is.GreaterThan(ChiSquare.Alpha), $"{graph.VertexCount} vertices, {graph.EdgeCount} edges");
    }

    // Trials that shared random bits would leave each one's law right, but make the totals of blocks vary too much.
    [Test]
    public void The_trials_of_a_block_are_independent()
    {
        const int Blocks = 300;
        var graph = TestGraphs.Revealing.Select(named => named.Graph).Where(kernel.CanRun)
            .MaxBy(graph => Laws.Sampled(graph, kernel.Forced).Variance);
        var blocks = Enumerable.Range(0, Blocks)
            .Select(seed => Simulation.Run(graph, kernel.Forced, Fast, Kernel.MaxTrials, (ulong)seed)).ToList();
        var all = blocks.Aggregate((sum, block) => sum.Merge(block));
        double between = blocks.Sum(block => block.Trials * Math.Pow(block.Mean - all.Mean, 2));
        if (all.Variance == 0)
            Assert.That(Laws.Sampled(graph, kernel.Forced).Variance, Is.Zero);
        else
            Assert.That(
                ChiSquare.Tail(between / all.Variance, Blocks - 1), Is.GreaterThan(ChiSquare.Alpha));
    }

    [Test]
    public void Whichever_trial_is_last_hands_back_a_valid_cover_of_its_size() =>
        TestGraphs.ForAll(maxVertices: 20, cases: 60, graph =>
        {
            if (!kernel.CanRun(graph))
                return;
            using var running = kernel.Forced.Kernels(graph);
            var cover = new bool[graph.VertexCount];
            foreach (int trials in new[] { 1, 7, 8, 9, 17, 65, 511, 512 })
            {
                var sizes = new int[trials];
                running.Run(new Rng((ulong)trials), sizes);
                running.CopyLastCover(cover);
                Assert.That(running.Fault, Is.Null);
                Assert.That(
                    (graph.FindUncoveredEdge(cover), cover.Count(covered => covered)),
                    Is.EqualTo(((Edge?)null, sizes[^1])));
            }
        });

    [Test]
    public void A_block_allocates_nothing_and_ignores_the_blocks_before_it()
    {
        using var running = kernel.Forced.Kernels(TestGraphs.Generate("path", 60).Graph);
        var (first, again) = (new int[Kernel.MaxTrials], new int[Kernel.MaxTrials]);
        running.Run(new Rng(1), first);
        running.Run(new Rng(2), again);
        long before = GC.GetAllocatedBytesForCurrentThread();
        running.Run(new Rng(1), again);
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
        Assert.That(again, Is.EqualTo(first));
    }

    /// <summary>Covers as bit patterns, which the two-sample test takes for sizes.</summary>
    private SizeHistogram Covers(Graph graph, Implementation version)
    {
        using var running = kernel.Forced.Start(graph, version);
        var (cover, sizes) = (new bool[graph.VertexCount], new int[3]);
        return ChiSquare.Tally(Enumerable.Range(0, 4_000).Select(seed =>
        {
            running.Run(new Rng(Rng.Derive(version is Readable ? 1UL : 2UL, seed)), sizes);
            running.CopyLastCover(cover);
            return cover.Aggregate(0, (bits, covered) => 2 * bits + (covered ? 1 : 0));
        }));
    }

    /// <summary>Several kernels share each reference, which takes longer to work out than they take to run.</summary>
    private static class Laws
    {
        private static readonly ConcurrentDictionary<(UInt128, string), IReadOnlyDictionary<int, Fraction>> Exact = [];
        private static readonly ConcurrentDictionary<(UInt128, string), SizeHistogram> Samples = [];

        public static IReadOnlyDictionary<int, Fraction> Of(Graph graph, string id) =>
            Exact.GetOrAdd((graph.Fingerprint, id), _ => ExactDistribution.Of(graph, id));

        public static SizeHistogram Sampled(Graph graph, Algorithm algorithm) => Samples.GetOrAdd(
            (graph.Fingerprint, algorithm.Id), _ => Simulation.Run(graph, algorithm, Readable, 2_000, seed: 2));
    }
}
