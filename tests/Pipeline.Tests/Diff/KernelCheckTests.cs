using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Diff;

namespace VcRepro.Pipeline.Tests.Diff;

[Parallelizable(ParallelScope.All)]
[Category("Slow")]
public sealed class KernelCheckTests
{
    private static IEnumerable<Graph> Graphs => Probes.Graphs.Select(named => named.Graph);

    private static IEnumerable<WrongAlgorithm> Wrong => [.. WrongAlgorithms.All, .. WrongAlgorithms.Subtle];

    [TestCaseSource(nameof(Wrong))]
    public void A_wrong_readable_version_is_rejected(WrongAlgorithm wrong) =>
        Assert.That(Graphs.Any(graph => KernelCheck.Disagreement(WithRightKernels(wrong), graph) is not null));

    [TestCaseSource(typeof(WrongAlgorithms), nameof(WrongAlgorithms.All))]
    public void So_is_one_that_is_wrong_only_above_300_vertices(WrongAlgorithm wrong) => Assert.That(
        Graphs.Any(graph =>
            graph.VertexCount > 300 && KernelCheck.Disagreement(WithRightKernels(wrong), graph) is not null));

    // GIC is optimal on a tree however its ties fall, so sizes cannot tell.
    [Test]
    public void So_are_biased_ties_among_covers_of_one_size()
    {
        var wrong = WrongAlgorithms.All.Single(mistake => mistake.Algorithm.Id == "GIC");
        var tree = Probes.Graphs.Single(named => named.Name == "tree n=400").Graph;
        Assert.That(KernelCheck.Disagreement(WithRightKernels(wrong), tree), Does.Contain("other vertices"));
        Assert.That(KernelCheck.Disagreement(AlgorithmRegistry.Get("GIC"), tree), Is.Null);
    }

    [Test]
    public void So_is_a_kernel_that_crashes()
    {
        var crashing = new Algorithm("ED", "", g => new EdgeDeletion(g))
        {
            Kernels = _ => throw new InvalidOperationException("No kernel."),
        };
        Assert.That(KernelCheck.Disagreements([crashing]).Single().How, Does.Contain("No kernel."));
    }

    private static Algorithm WithRightKernels(WrongAlgorithm wrong) =>
        new(wrong.Algorithm.Id, "", wrong.Algorithm.Prepare)
        {
            Kernels = AlgorithmRegistry.Get(wrong.Algorithm.Id).Kernels,
        };
}
