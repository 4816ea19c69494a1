using Fractions;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Tests.Theory;

[Category("Slow")]
public sealed class ExactDistributionTests
{
    [TestCaseSource(typeof(ExactDistribution), nameof(ExactDistribution.Algorithms))]
    public void It_agrees_with_naive_enumeration(string id) => TestGraphs.ForAll(maxVertices: 6, cases: 80, graph =>
        Assert.That(ExactDistribution.Of(graph, id), Is.EquivalentTo(NaiveLaws.Of(graph, id))));

    // On six vertices, ties hardly ever matter to these.
    [Test]
    public void It_agrees_with_naive_enumeration_where_ties_matter(
        [Values("GIC", "MDG", "DFS", "DFS-fixed")] string id, [Values("MDG tree", "GIC ties", "DFS ties")] string name)
    {
        var graph = TestGraphs.Revealing.Single(one => one.Name == name).Graph;
        Assert.That(ExactDistribution.Of(graph, id), Is.EquivalentTo(NaiveLaws.Of(graph, id)));
    }

    [TestCaseSource(typeof(ExactDistribution), nameof(ExactDistribution.Algorithms))]
    public void On_a_clique_only_ED_can_take_every_vertex(string id) => Assert.That(
        ExactDistribution.Of(TestGraphs.Generate("gnp", 12, 1).Graph, id),
        Is.EquivalentTo(new Dictionary<int, Fraction> { [id == "ED" ? 12 : 11] = Fraction.One }));

    [Test]
    public void Its_means_obey_the_theorems() => TestGraphs.ForAll(maxVertices: 9, cases: 100, graph =>
    {
        var leftOut = Enumerable.Range(0, graph.VertexCount)
            .Aggregate(Fraction.Zero, (sum, v) => sum + new Fraction(1, graph.Degree(v) + 1));
        Assert.That(ExactDistribution.Mean(graph, "LL"), Is.EqualTo(graph.VertexCount - leftOut));
        Assert.That(
            ExactDistribution.Mean(graph, "LR"),
            Is.AtMost(new Fraction(2 * TestGraphs.OptimumByBruteForce(graph))));
    });

    [TestCase(17, "LR", "at most 16 vertices, not 17")]
    [TestCase(3, "LR+prune", "choose from GIC, MDG")]
    public void It_refuses_what_it_cannot_do(int vertices, string id, string message) => Assert.That(
        () => ExactDistribution.Of(Graph.FromEdges(vertices), id),
        Throws.TypeOf<InputException>().With.Message.Contains(message));
}
