using VcRepro.Engine.Optimum;
using static VcRepro.Engine.Tests.Optimum.Reference;

namespace VcRepro.Engine.Tests.Optimum;

[Category("Slow")]
public class ReducerTests
{
    [Test]
    public void The_optimum_falls_by_exactly_the_offset() => ForAllShapes(3000, (graph, optimum) =>
    {
        var reducer = new Reducer(graph, Unlimited);
        var components = reducer.Reduce();
        Assert.That(reducer.Offset + components.Sum(c => ByEnumeration(c.Graph)), Is.EqualTo(optimum));
        Assert.That(components.Select(c => ByEnumeration(c.Graph) - c.Lower), Is.All.GreaterThanOrEqualTo(0));
    });

    [Test]
    public void Any_cover_of_what_is_left_lifts_to_a_cover() => ForAllShapes(3000, (graph, _) =>
    {
        var reducer = new Reducer(graph, Unlimited);
        int[] reduced = [.. reducer.Reduce().SelectMany(c => c.InWhole(Greedy.Cover(c.Graph, Unlimited)))];
        Assert.That(CheckedSize(graph, reducer.Lift(reduced)), Is.EqualTo(reducer.Offset + reduced.Length));
    });

    [TestCase(5, "01 02 03 04 12 13 14 23 24 34", 4, TestName = "Domination solves a clique")]
    [TestCase(7, "01 12 23 34 45 56 60", 4, TestName = "Folding solves an odd cycle")]
    [TestCase(6, "01 12 20 34 45 53 03 14 25", 4, TestName = "A funnel solves a prism")]
    [TestCase(7, "03 04 05 06 13 14 15 16 23 24 25 26", 3, TestName = "The relaxation solves a crown")]
    public void Each_rule_solves_a_graph(int vertexCount, string edges, int optimum)
    {
        var graph = TestGraphs.Parse(vertexCount, edges);
        var reducer = new Reducer(graph, Unlimited);
        Assert.That(reducer.Reduce(), Is.Empty);
        Assert.That(CheckedSize(graph, reducer.Lift([])), Is.EqualTo(optimum));
    }

    // Each of these would take some 10⁹ steps if a rule scanned a hub's list for each of its neighbours.
    [TestCase("wheel")]
    [TestCase("triangles at one hub")]
    [TestCase("paths between two hubs")]
    public void Hubs_cost_linear_work(string shape)
    {
        const int Hub = 100_000;
        var rim = Enumerable.Range(0, Hub);
        var edges = shape switch
        {
            "wheel" => rim.Select(v => (v, Hub)).Concat(rim.Select(v => (v, (v + 1) % Hub))),
            "triangles at one hub" => rim.Select(v => (v, Hub)).Concat(rim.Select(v => (v, v ^ 1))),
            _ => rim.Select(v => (v, Hub + v % 2)).Concat(rim.Select(v => (v, v ^ 1))),
        };
        var reducer = new Reducer(Join(Hub + 2, edges), new Budget(500L * Hub, CancellationToken.None));
        reducer.Reduce();
        Assert.That(reducer.Offset, Is.EqualTo(Hub / 2 + 1));
    }
}
