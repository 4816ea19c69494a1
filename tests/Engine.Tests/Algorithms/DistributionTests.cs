using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using VcRepro.Engine.Tests.Statistics;
using VcRepro.Engine.Tests.Theory;

namespace VcRepro.Engine.Tests.Algorithms;

/// <summary>
/// Sampled sizes against their exact law. The 180 comparisons raise a false alarm once in 5,000 seeds.
/// </summary>
[Category("Slow")]
public sealed class DistributionTests
{
    private const int Trials = 20_000;

    private static IEnumerable<Algorithm> Known => ExactDistribution.Algorithms.Select(AlgorithmRegistry.Get);

    private static IEnumerable<WrongAlgorithm> Wrong => [.. WrongAlgorithms.All, .. WrongAlgorithms.Subtle];

    [TestCaseSource(nameof(Known))]
    public void The_readable_version_follows_the_exact_law(Algorithm algorithm) =>
        Assert.That(Misfits(algorithm, Readable), Is.Empty);

    [TestCaseSource(nameof(Known))]
    public void A_simulation_follows_the_exact_law(Algorithm algorithm) =>
        Assert.That(Misfits(algorithm, Simulated), Is.Empty);

    [TestCaseSource(nameof(Wrong))]
    public void A_wrong_version_is_rejected(WrongAlgorithm wrong) =>
        Assert.That(Misfits(wrong.Algorithm, Simulated).Take(1), Is.Not.Empty);

    // Otherwise the comparisons above could not tell one algorithm from another, or from one that makes no choice.
    [TestCaseSource(nameof(Known))]
    public void The_graphs_tell_it_from_every_other_algorithm(Algorithm algorithm)
    {
        Assert.That(TestGraphs.Revealing.Any(one => ExactDistribution.Of(one.Graph, algorithm.Id).Count > 1));
        foreach (var other in Known.Except([algorithm]))
            Assert.That(
                Misfits(new(algorithm.Id, other.Name, other.Prepare), Readable).Take(1),
                Is.Not.Empty,
                other.Id);
    }

    private static IEnumerable<NamedGraph> Misfits(Algorithm algorithm, Func<Graph, Algorithm, SizeHistogram> sample) =>
        TestGraphs.Revealing.Where(one =>
            ChiSquare.GoodnessOfFit(sample(one.Graph, algorithm), ExactDistribution.Of(one.Graph, algorithm.Id))
            < ChiSquare.Alpha);

    private static SizeHistogram Simulated(Graph graph, Algorithm algorithm) =>
        Simulation.Run(graph, algorithm, Implementation.Kernels, Trials, seed: 1);

    private static SizeHistogram Readable(Graph graph, Algorithm algorithm)
    {
        var (finder, rng) = (algorithm.Prepare(graph), new Rng(1));
        return ChiSquare.Tally(Enumerable.Range(0, Trials).Select(_ =>
        {
            var cover = new bool[graph.VertexCount];
            finder.Find(ref rng, cover);
            return cover.AsSpan().Count(true);
        }));
    }
}
