using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Statistics;
using VcRepro.Engine.Tests.Statistics;
using VcRepro.Engine.Theory;

namespace VcRepro.Engine.Tests.Theory;

[Category("Slow")]
public sealed class LeafyBipartiteTests
{
    [TestCase(1, 1)]
    [TestCase(1, 5)]
    [TestCase(2, 1)]
    [TestCase(2, 2)]
    [TestCase(2, 3)]
    [TestCase(3, 1)]
    [TestCase(4, 1)]
    public void The_recurrences_give_what_following_every_choice_gives(int a, int k)
    {
        var graph = TestGraphs.Generate("leafy-bipartite", a, k).Graph;
        Assert.That(LeafyBipartite.Exact(a, k),
            Is.EqualTo((ExactDistribution.Mean(graph, "LR"), ExactDistribution.Mean(graph, "ED"))));
    }

    // Each comparison raises a false alarm once in a million seeds, and rejects the value for one more leaf.
    [TestCase(34, 2)]
    [TestCase(100, 3)]
    public void Simulation_agrees_with_the_recurrences(int a, int k)
    {
        var graph = TestGraphs.Generate("leafy-bipartite", a, k).Graph;
        var (right, wrong) = (LeafyBipartite.Rounded(a, k), LeafyBipartite.Rounded(a, k + 1));
        Compare("LR", right.LR, wrong.LR);
        Compare("ED", right.ED, wrong.ED);

        void Compare(string id, double expected, double rejected)
        {
            var sizes = Simulation.Run(graph, AlgorithmRegistry.Get(id), trials: 20_000, seed: 1);
            double margin = Distributions.NormalCritical(ChiSquare.Alpha) * Math.Sqrt(sizes.Variance / sizes.Trials);
            Assert.That(sizes.Mean, Is.EqualTo(expected).Within(margin).And.Not.EqualTo(rejected).Within(margin), id);
        }
    }

    [TestCase(33, 2, false)]
    [TestCase(34, 2, true)]
    [TestCase(25, 3, false)]
    [TestCase(26, 3, true)]
    public void The_conjecture_fails_from_a_certain_size_on(int a, int k, bool fails)
    {
        var (exact, rounded) = (LeafyBipartite.Exact(a, k), LeafyBipartite.Rounded(a, k));
        Assert.That(exact.LR > exact.ED, Is.EqualTo(fails));
        Assert.That(rounded.LR, Is.EqualTo(exact.LR.ToDouble()).Within(1e-11));
        Assert.That(rounded.ED, Is.EqualTo(exact.ED.ToDouble()).Within(1e-11));
    }

    [Test]
    public void No_member_with_fewer_than_204_vertices_is_a_counterexample()
    {
        for (int k = 1; 2 * (k + 1) < 204; k++)
            for (int a = 1; 2 * a * (k + 1) < 204; a++)
            {
                var (lr, ed) = LeafyBipartite.Rounded(a, k);
                Assert.That(lr, Is.LessThan(ed - 1e-6), $"a = {a}, k = {k}");
            }
    }

    // The two statements from which docs/conjecture.md gets the limit.
    [Test]
    public void The_expectations_lie_where_the_proof_puts_them([Values(1, 2, 8)] int k, [Values(1, 7, 500)] int a)
    {
        var (lr, ed) = LeafyBipartite.Rounded(a, k);
        double slope = 2 * LeafyBipartite.LimitOfRatio(k).ToDouble();
        Assert.That(lr, Is.InRange(slope * a - k * (slope - 2) - 1e-9, slope * a + k));
        Assert.That(ed, Is.InRange(2 * a, 2 * a + 4 * k * Math.Log(1 + a / (2.0 * k))));
    }
}
