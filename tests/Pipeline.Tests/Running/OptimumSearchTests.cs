using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Running;

namespace VcRepro.Pipeline.Tests.Running;

public class OptimumSearchTests
{
    private static readonly Graph Path3 = Graph.FromEdges(3, new(0, 1), new(1, 2));

    [TestCase(new[] { true, false, false }, 1)]
    [TestCase(new[] { false, true, false }, 2)]
    public void Bounds_that_the_cover_does_not_bear_out_are_refused(bool[] cover, int lower) => Assert.That(
        () => OptimumSearch.Checked(Path3, new Solution(cover, lower, OptimumSource.Search)),
        Throws.TypeOf<InvalidCoverException>());
}
