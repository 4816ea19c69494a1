using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Tests.Kernels.Pins;

public sealed class KernelPairTests
{
    private static readonly KernelPair Gic = AlgorithmRegistry.KernelPairs.Single(pair => pair.Readable.Id == "GIC");

    [TestCase("Algorithms/GreedyIndependentCover.cs", false)]
    [TestCase("Graphs/ShrinkingGraph.cs", false)]
    [TestCase("Graphs/GraphStructure.cs", false)]
    [TestCase("Statistics/Rng.cs", false)]
    [TestCase("Kernels/Choices/Limits.cs", false)]
    [TestCase("Kernels/Lanes/LaneCounter.cs", false)]
    [TestCase("Kernels/VectorRng.cs", false)]
    [TestCase("Algorithms/AlgorithmRegistry.cs", true)]
    [TestCase("Algorithms/MaximumDegreeGreedy.cs", true)]
    [TestCase("Kernels/Choices/EdgeDeletionKernels.cs", true)]
    [TestCase("Optimum/OptimumSolver.cs", true)]
    public void A_pin_outlasts_only_edits_that_the_pair_cannot_reach(string file, bool holds)
    {
        Assert.That(EmbeddedFiles.Paths, Does.Contain(file));
        Assert.That(HoldsAfter(Gic, (path, text) => path == file ? text + "class Added;" : text), Is.EqualTo(holds));
    }

    [TestCase("\n", "\r\n")]
    [TestCase("\n    ", "\n\t")]
    [TestCase("\n", " \n\n  // A remark.\n")]
    public void A_pin_outlasts_layout_and_comments(string before, string after)
    {
        string Edit(string text) => text.ReplaceLineEndings("\n").Replace(before, after);
        Assert.That(HoldsAfter(Gic with { Registration = Edit(Gic.Registration) }, (_, text) => Edit(text)));
    }

    [Test]
    public void A_pin_does_not_outlast_an_edit_to_the_registration() => Assert.That(
        HoldsAfter(Gic with { Registration = Gic.Registration.Replace("(g)", "(Other(g))") }, (_, text) => text),
        Is.False);

    [Test]
    public void A_missing_or_damaged_pin_does_not_hold([Values("", "GIC", "GIC 0", "GIC 0 Gone.cs")] string pins) =>
        Assert.That(HoldsAfter(Gic, (path, text) => path == KernelPair.PinFile ? pins : text), Is.False);

    [Test]
    public void A_helper_inside_the_registry_is_reached() =>
        Assert.That(SourceReach.Of("g => Find(g)"), Does.Contain("Algorithms/AlgorithmRegistry.cs"));

    [Test]
    public void A_kernel_serves_only_while_it_is_pinned([Values] bool pinned)
    {
        var algorithm = new Algorithm("GIC", "", Gic.Readable.Prepare)
        {
            Kernel = Gic.Kernel,
            KernelIsPinned = new(() => pinned),
        };
        Assert.That((algorithm.Kernel is not null, algorithm.KernelIsUnchecked), Is.EqualTo((pinned, !pinned)));
    }

    [Test]
    public void No_kernel_is_registered_without_a_pin() => Assert.That(
        AlgorithmRegistry.All.Where(algorithm => algorithm is { Kernel: not null, KernelIsPinned: null }), Is.Empty);

    [Test]
    public void The_compared_graphs_reach_every_kernel()
    {
        var reached =
            from pair in AlgorithmRegistry.KernelPairs
            from named in KernelComparison.Graphs
            select (pair.Readable.Id, KernelComparison.KernelType(pair, named.Graph));
        Assert.That(KernelCase.All.Select(kernel => (kernel.Forced.Id, kernel.Type)).Except(reached), Is.Empty);
    }

    [TestCaseSource(typeof(WrongAlgorithms), nameof(WrongAlgorithms.All))]
    public void The_comparison_rejects_a_fault_that_acts_only_above_300_vertices(WrongAlgorithm wrong)
    {
        var pair = AlgorithmRegistry.KernelPairs.Single(pair => pair.Readable.Id == wrong.Algorithm.Id);
        ICoverFinder Faulty(Graph graph) => (graph.VertexCount > 300 ? wrong.Algorithm : pair.Readable).Prepare(graph);
        var large = KernelComparison.Graphs.Where(named => named.Graph.VertexCount > 300);
        Assert.That(
            KernelComparison.Disagreements(pair with { Readable = new(pair.Readable.Id, "", Faulty) }, large).Any());
    }

    // GIC is optimal on a tree however its ties fall, so sizes cannot tell.
    [Test]
    public void The_comparison_rejects_biased_ties_among_covers_of_one_size()
    {
        var wrong = WrongAlgorithms.All.Single(mistake => mistake.Algorithm.Id == "GIC").Algorithm;
        var tree = KernelComparison.Graphs.Where(named => named.Name == "tree 400");
        Assert.That(
            KernelComparison.Disagreements(Gic with { Readable = wrong }, tree), Has.One.Contains("favour different"));
    }

    /// <summary>Pins GIC as it is, and then asks whether that pin holds for a pair whose files were edited.</summary>
    private static bool HoldsAfter(KernelPair pair, Func<string, string, string> edit)
    {
        string pin = Gic.Pin(SourceReach.Of(Gic.Registration), EmbeddedFiles.Read) + '\n';
        return pair.IsPinned(path => edit(path, path == KernelPair.PinFile ? pin : EmbeddedFiles.Read(path)));
    }
}
