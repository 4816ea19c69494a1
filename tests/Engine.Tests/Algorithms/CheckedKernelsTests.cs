using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Source;

namespace VcRepro.Engine.Tests.Algorithms;

public sealed class CheckedKernelsTests
{
    private const bool Ascending = true;

    private static readonly Algorithm Gic = AlgorithmRegistry.Get("GIC");

    [Test]
    public void Every_kernel_was_checked_after_the_last_edit() => Assert.That(
        AlgorithmRegistry.WithUncheckedKernels, Is.Empty,
        "These algorithms, their kernels or a helper of theirs were edited, so runs use the slower, readable version. "
        + "`dotnet cake --target=Accept` compares the two, and restores the kernels if they agree.");

    [TestCase("GreedyIndependentCover.cs", true, false)]
    [TestCase("ShrinkingGraph.cs", true, false)]
    [TestCase("Rng.cs", true, true)]
    [TestCase("Graph.cs", true, true)]
    [TestCase("GraphStructure.cs", true, true)]
    [TestCase("Limits.cs", false, true)]
    [TestCase("LaneCounter.cs", false, true)]
    [TestCase("AlgorithmRegistry.cs", false, false)]
    [TestCase("MaximumDegreeGreedy.cs", false, false)]
    [TestCase("EdgeDeletionLanes.cs", false, false)]
    [TestCase("OptimumSolver.cs", false, false)]
    public void An_edit_counts_for_the_version_that_can_reach_it(string file, bool readable, bool kernels)
    {
        string edited = Embedded.SourcePaths.Single(path => path.Split('/', '\\')[^1] == file);
        var tree = new SourceTree(
            Embedded.SourcePaths.Select(path => Embedded.Read(path) + (path == edited ? "class Added;" : "")));
        Assert.That(tree.Hash(Gic.Readable.Source) != Gic.Readable.Hash, Is.EqualTo(readable));
        Assert.That(tree.Hash(Gic.Kernels.Source) != Gic.Kernels.Hash, Is.EqualTo(kernels));
    }

    [Test]
    public void Kernels_serve_only_with_their_own_line([Values("", "GIC", "GIC 0", "GIC 0 0", "GIC 0 0 0")] string line)
    {
        Assert.That(new CheckedKernels(line).Trusted(Gic), Is.EqualTo(Implementation.Readable));
        var record = new CheckedKernels($"MDG 0 0\r\n{CheckedKernels.Line(Gic)}\r\n");
        Assert.That(record.Trusted(Gic), Is.EqualTo(Implementation.Kernels));
    }

    [Test]
    public void A_definition_that_uses_its_surroundings_names_their_class()
    {
        bool captured = Gic.Id is "GIC";
        Func<Graph, ICoverFinder> named = g => new EdgeDeletion(g);
        Algorithm[] dependent =
        [
            new("member", "", g => new DepthFirstSearch(g, Ascending)),
            new("variable", "", g => new DepthFirstSearch(g, captured)),
            new("named", "", named),
        ];
        Assert.That(dependent.Select(each => each.Readable.Source), Has.All.EndWith(nameof(CheckedKernelsTests)));
        Assert.That(Gic.Readable.Source, Does.Not.Contain(nameof(AlgorithmRegistry)));
    }

    [Test]
    public void Every_algorithm_has_a_hash_of_its_own() =>
        Assert.That(AlgorithmRegistry.All.Select(algorithm => algorithm.Readable.Hash), Is.Unique);
}
