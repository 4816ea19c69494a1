using VcRepro.Engine.Graphs;
using VcRepro.Engine.Optimum;
using static VcRepro.Engine.Tests.Optimum.Reference;

namespace VcRepro.Engine.Tests.Optimum;

/// <summary>Each search alone, from the worst cover, so that no other part of the solver can hide a fault.</summary>
[Category("Slow")]
public class SearchTests
{
    [Test]
    public void Branch_and_bound_finds_the_optimum() =>
        ForAllShapes(3000, (graph, optimum) => Assert.That(BranchAndBound(graph), Is.EqualTo(optimum)));

    [Test]
    public void A_pass_proves_its_goal_or_finds_the_optimum_below_it() => ForAllShapes(500, (graph, optimum) =>
    {
        var best = Everything(graph);
        var search = new BitsetSearch(graph, Unlimited);
        for (int goal = 1; goal <= graph.VertexCount; goal++)
        {
            search.Aim(goal);
            Assert.That(search.Run(best, long.MaxValue), Is.EqualTo(Math.Min(goal, optimum)));
        }
    });

    [TestCase(63, 65)]
    [TestCase(64, 65)]
    [TestCase(30, 40)]
    public void Branch_and_bound_works_across_words(int one, int other)
    {
        var sparse = TestGraphs.Generate("tree", one).Graph;
        var dense = TestGraphs.Generate("model-rb", 5, other / 5);
        int optimum = ByCpSat(sparse) + dense.Optimum.Value.Upper;
        Assert.That(BranchAndBound(Union(sparse, dense.Graph)), Is.EqualTo(optimum));
    }

    [Test]
    public void The_clique_bound_removes_only_what_it_may() => ForAllShapes(1000, (graph, optimum) =>
    {
        int n = graph.VertexCount;
        var adjacency = BitMatrix.Of(graph, Bits.WordsFor(n));
        var cliqueBound = new CliqueBound(adjacency, n, Unlimited);
        for (int bound = 0; bound < n - optimum; bound++)
        {
            ulong[] set = [(1UL << n) - 1];
            cliqueBound.RemoveBounded(set, bound);
            var removed = graph.Induced([.. Enumerable.Range(0, n).Where(v => !set.AsSpan().Has(v))]);
            Assert.That(removed.VertexCount - ByEnumeration(removed), Is.LessThanOrEqualTo(bound));
        }
    });

    [Test]
    public void Local_search_keeps_a_valid_cover() => ForAllShapes(500, (graph, _) =>
    {
        var best = Everything(graph);
        new LocalSearch(graph, best, Unlimited).Run(target: 0, end: 20_000);
        Assert.That(CheckedSize(graph, best.Flags), Is.EqualTo(best.Size).And.LessThan(graph.VertexCount));
    });

    [Test]
    public void Local_search_resumes_after_another_search_has_replaced_the_cover([Range(1, 10)] int seed)
    {
        var graph = TestGraphs.Draw("regular", seed, 500, 6).Graph;
        var budget = Unlimited;
        var best = Everything(graph);
        var search = new LocalSearch(graph, best, budget);
        search.Run(target: 400, end: long.MaxValue);
        bool[] greedy = Greedy.Cover(graph, budget);
        best.AllBut([.. Enumerable.Range(0, greedy.Length).Where(v => !greedy[v])]);
        search.Run(target: 0, budget.Steps + 3_000_000);
        Assert.That(CheckedSize(graph, best.Flags), Is.EqualTo(best.Size).And.LessThan(CheckedSize(graph, greedy)));
    }

    [Test]
    public void Local_search_finds_a_planted_optimum([Range(1, 3)] int seed)
    {
        var planted = TestGraphs.Draw("model-rb", seed, 20, 11);
        var best = Everything(planted.Graph);
        int optimum = planted.Optimum.Value.Upper;
        new LocalSearch(planted.Graph, best, Unlimited).Run(target: optimum, end: 200_000_000);
        Assert.That(CheckedSize(planted.Graph, best.Flags), Is.EqualTo(optimum));
    }

    // It stops and resumes after every node.
    private static int BranchAndBound(Graph graph)
    {
        var budget = Unlimited;
        var best = Everything(graph);
        var search = new BitsetSearch(graph, budget);
        search.Aim(graph.VertexCount);
        while (search.Goal > 0)
            search.Run(best, budget.Steps + 1);
        return CheckedSize(graph, best.Flags);
    }
}
