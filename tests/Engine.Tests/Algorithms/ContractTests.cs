using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using VcRepro.Engine.Tests.Statistics;

namespace VcRepro.Engine.Tests.Algorithms;

/// <summary>What every algorithm must do. Registering one is enough to have it tested here.</summary>
[TestFixtureSource(typeof(AlgorithmRegistry), nameof(AlgorithmRegistry.All))]
[Category("Slow")]
public sealed class ContractTests(Algorithm algorithm)
{
    private const double Rounding = 1e-9;

    private static readonly Graph LongPath = TestGraphs.Generate("path", 1_000_000).Graph;

    private Guarantees Guarantees => algorithm.Guarantees;

    [Test]
    public void Covers_every_edge_and_minimally_if_promised() => TestGraphs.ForAll(maxVertices: 30, cases: 200, graph =>
    {
        var cover = algorithm.FindCover(graph, seed: 1);
        Assert.That(graph.Edges().Where(edge => !cover[edge.U] && !cover[edge.V]), Is.Empty);
        Assert.That(Members(cover).Where(v => graph.Degree(v) == 0), Is.Empty);
        if (Guarantees.Minimal)
            Assert.That(Members(cover).Where(v => graph.Neighbours(v).ToArray().All(w => cover[w])), Is.Empty);
    });

    [Test]
    public void Covers_nothing_without_edges([Values(0, 1, 5)] int vertices)
    {
        var graph = Graph.FromEdges(vertices);
        Assert.That(algorithm.FindCover(graph, seed: 1), Is.EqualTo(new bool[vertices]));
        Assert.That(Simulation.Run(graph, algorithm, trials: 3, seed: 1).ToString(), Is.EqualTo("0:3"));
    }

    [Test]
    public void Same_seed_same_cover_from_any_finder() => TestGraphs.ForAll(maxVertices: 30, cases: 30, graph =>
    {
        var finder = algorithm.Prepare(graph);
        foreach (ulong seed in new ulong[] { 1, 2, 1 })
        {
            var (rng, cover) = (new Rng(seed), new bool[graph.VertexCount]);
            finder.Find(ref rng, cover);
            Assert.That(cover, Is.EqualTo(algorithm.FindCover(graph, seed)));
        }
    });

    [Test]
    public void Stays_within_its_worst_ratio() => TestGraphs.ForAll(maxVertices: 10, cases: 100, graph =>
    {
        int optimum = TestGraphs.OptimumByBruteForce(graph);
        double worst = optimum == 0 ? 0 : Guarantees.WorstRatio(graph) * optimum;
        var sizes = Simulation.Run(graph, algorithm, trials: 50, seed: 1);
        Assert.That(new[] { sizes.Min, sizes.Max }, Is.All.InRange(optimum, worst + Rounding));
    });

    [Test]
    public void Mean_agrees_with_its_theorems()
    {
        foreach (var (name, graph) in TestGraphs.Revealing)
        {
            var sizes = Simulation.Run(graph, algorithm, trials: 2000, seed: 1);
            double margin =
                Distributions.NormalCritical(ChiSquare.Alpha) * Math.Sqrt(sizes.Variance / sizes.Trials) + Rounding;
            Assert.That(
                sizes.Mean,
                Is.AtMost(Guarantees.MeanRatio * TestGraphs.OptimumByBruteForce(graph) + margin),
                name);
            if (Guarantees.ExpectedSize is { } expected)
                Assert.That(sizes.Mean, Is.EqualTo(expected(graph)).Within(margin), name);
        }
    }

    [Test]
    public void A_trial_allocates_nothing()
    {
        var graph = TestGraphs.Generate("gnp", 60, 0.2).Graph;
        var (finder, rng, cover) = (algorithm.Prepare(graph), new Rng(1), new bool[graph.VertexCount]);
        finder.Find(ref rng, cover); // The first call may load types.
        Array.Clear(cover);

        long before = GC.GetAllocatedBytesForCurrentThread();
        finder.Find(ref rng, cover);
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
    }

    [Test]
    public void A_path_of_a_million_vertices_does_not_overflow_the_stack() =>
        Assert.That(LongPath.FindUncoveredEdge(algorithm.FindCover(LongPath, seed: 1)), Is.Null);

    private static IEnumerable<int> Members(bool[] cover) => Enumerable.Range(0, cover.Length).Where(v => cover[v]);
}
