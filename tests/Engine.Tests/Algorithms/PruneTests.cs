using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Tests.Statistics;
using VcRepro.Engine.Tests.Theory;

namespace VcRepro.Engine.Tests.Algorithms;

public sealed class PruneTests
{
    [TestCaseSource(typeof(AlgorithmRegistry), nameof(AlgorithmRegistry.Standard))]
    public void It_only_drops_vertices(Algorithm algorithm) => TestGraphs.ForAll(maxVertices: 30, cases: 100, graph =>
    {
        var (before, after) = (algorithm.FindCover(graph, seed: 1), Prune.After(algorithm).FindCover(graph, seed: 1));
        Assert.That(Enumerable.Range(0, graph.VertexCount).Where(v => after[v] && !before[v]), Is.Empty);
        if (algorithm.Guarantees.Minimal)
            Assert.That(after, Is.EqualTo(before));
    });

    // Dropping vertices from the full set in random order builds a greedy independent set, and so does LR.
    [Test]
    public void Pruning_the_full_set_has_the_law_of_ListRight()
    {
        var everything = new Algorithm("all", "Every vertex", _ => new ConstantFinder(covered: true));
        foreach (var (name, graph) in TestGraphs.Revealing)
        {
            var sizes = Simulation.Run(graph, Prune.After(everything), trials: 20_000, seed: 1);
            Assert.That(ChiSquare.GoodnessOfFit(sizes, ExactDistribution.Of(graph, "LR")),
                Is.GreaterThan(ChiSquare.Alpha), name);
        }
    }
}
