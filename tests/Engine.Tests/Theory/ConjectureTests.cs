using Fractions;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Theory;

namespace VcRepro.Engine.Tests.Theory;

public sealed class ConjectureTests
{
    private static readonly Edge[] Pairs = TestGraphs.Generate("gnp", 5, 1).Graph.Edges();

    private static readonly Graph[] AllOnFiveVertices =
    [
        .. Enumerable.Range(0, 1 << Pairs.Length)
            .Select(set => Graph.FromEdges(5, [.. Pairs.Where((_, i) => (set >> i & 1) == 1)])),
    ];

    [Test]
    public void The_quick_means_agree_with_the_exact_ones([Values("LR", "ED")] string id)
    {
        var means = new MeanSizes<double>(unit: 1);
        TestGraphs.ForAll(maxVertices: 11, cases: 100, Compare);
        Compare(TestGraphs.Generate("torus", 4, 4).Graph);

        void Compare(Graph graph) =>
            Assert.That(means.Of(graph, id), Is.EqualTo(ExactDistribution.Mean(graph, id).ToDouble()).Within(4e-12));
    }

    [Test]
    public void The_gap_is_that_of_the_exact_laws()
    {
        TestGraphs.ForAll(maxVertices: 10, cases: 60, Compare);
        Compare(TestGraphs.Generate("path", Conjecture.MaxVertices).Graph);

        static void Compare(Graph graph) => Assert.That(
            Conjecture.Closing.Gap(graph),
            Is.EqualTo(ExactDistribution.Mean(graph, "ED") - ExactDistribution.Mean(graph, "LR")));
    }

    [Test]
    public void The_evidence_is_that_of_exact_arithmetic_in_the_order_of_the_list([Values(1, 3)] int threads)
    {
        var evidence = Conjecture.Closing.Check(AllOnFiveVertices, threads);
        Assert.That(evidence.GraphCount, Is.EqualTo(1024));
        Assert.That(evidence.Counterexamples, Is.Empty);

        // No edge, a triangle in each of its ten places, and the clique.
        Assert.That(evidence.Ties,
            Has.Count.EqualTo(12).And.EqualTo(AllOnFiveVertices.Where(graph => Conjecture.Closing.Gap(graph).IsZero)));
        Assert.That(Conjecture.Closing.Gap(evidence.Closest.Graph),
            Is.EqualTo(AllOnFiveVertices.Select(Conjecture.Closing.Gap).Where(gap => gap > Fraction.Zero).Min()));
    }

    [Test]
    public void Every_graph_but_the_ties_refutes_the_converse()
    {
        var evidence = new Conjecture("ED", "LR").Check(AllOnFiveVertices, threads: 2);
        Assert.That(
            evidence.Counterexamples,
            Is.EqualTo(AllOnFiveVertices.Except(evidence.Ties)).And.Count.EqualTo(1012));
        Assert.That(evidence.Closest.Graph, Is.Null);
    }
}
