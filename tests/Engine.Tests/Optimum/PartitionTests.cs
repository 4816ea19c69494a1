using VcRepro.Engine.Graphs;
using VcRepro.Engine.Optimum;
using VcRepro.Engine.Statistics;
using static VcRepro.Engine.Tests.Optimum.Reference;

namespace VcRepro.Engine.Tests.Optimum;

/// <summary>Partitions into cliques, and the search for an independent set that meets every clique.</summary>
[Category("Slow")]
public class PartitionTests
{
    [Test]
    public void Refitting_keeps_cliques_and_never_adds_one() => ForAllShapes(500, (graph, optimum) =>
    {
        var rng = new Rng(1);
        var partition = CliquePartition.LowDegreesFirst(graph, ref rng, Unlimited);
        for (int round = 0; round < 5; round++)
        {
            int before = CheckedBound(graph, partition);
            partition = partition.Refit(graph, ref rng, Unlimited);
            Assert.That(CheckedBound(graph, partition), Is.InRange(before, optimum));
        }
    });

    [Test]
    public void Evicting_keeps_cliques_wherever_it_stops() => ForAllShapes(500, (graph, optimum) =>
    {
        var start = Singletons(graph);
        for (long steps = 100; steps < 50_000; steps *= 3)
        {
            var partition = EvictionSearch.Improve(graph, start, int.MaxValue, Unlimited, steps);
            Assert.That(CheckedBound(graph, partition), Is.InRange(0, optimum));
        }
    });

    [Test]
    public void Refitting_finds_the_cliques_of_a_renumbered_formula([Range(1, 3)] int seed)
    {
        var formula = new Formula(seed, variables: 100, clauses: 300);
        var graph = Renumbered(formula.Graph);
        var partition = AsNumbered(graph);
        Assert.That(partition.Lower, Is.LessThan(formula.CliqueBound));
        var rng = new Rng(1);
        for (int round = 0; round < 300; round++)
            partition = partition.Refit(graph, ref rng, Unlimited);
        Assert.That(CheckedBound(graph, partition), Is.GreaterThanOrEqualTo(formula.CliqueBound));
    }

    [Test]
    public void Evicting_finds_the_cliques_of_a_renumbered_Model_RB_graph([Range(1, 3)] int seed)
    {
        var planted = TestGraphs.Draw("model-rb", seed, 20, 11);
        var graph = Renumbered(planted.Graph);
        int optimum = planted.Optimum.Value.Upper;
        var partition = EvictionSearch.Improve(graph, Singletons(graph), optimum, Unlimited, end: 20_000_000);
        Assert.That(CheckedBound(graph, partition), Is.EqualTo(optimum));
    }

    [Test]
    public void A_transversal_is_found_exactly_when_the_partition_is_tight() => ForAllShapes(2000,
        (graph, optimum) => Assert.That(HasTransversal(graph), Is.EqualTo(AsNumbered(graph).Lower == optimum)));

    // Near 4.3 clauses a variable, some are satisfiable and some are not.
    [TestCase(12, 30)]
    [TestCase(40, 20)]
    [TestCase(80, 12)]
    public void Transversals_agree_with_OR_Tools_on_formulas(int variables, int cases)
    {
        var answers = new HashSet<bool>();
        for (int seed = 0; seed < cases; seed++)
        {
            var formula = new Formula(seed, variables, clauses: variables * 43 / 10);
            bool isSatisfiable = formula.CanSatisfyAllBut(0);
            Assert.That(HasTransversal(formula.Graph), Is.EqualTo(isSatisfiable));
            answers.Add(isSatisfiable);
        }
        Assert.That(answers, Is.EquivalentTo(new[] { true, false }));
    }

    // These take enough conflicts for the search to restart and forget clauses.
    [Test]
    public void A_planted_transversal_is_found([Range(1, 3)] int seed) =>
        Assert.That(HasTransversal(TestGraphs.Draw("model-rb", seed, 30, 15).Graph));

    // The search stops and resumes on the way.
    private static bool HasTransversal(Graph graph)
    {
        var budget = Unlimited;
        var best = Everything(graph);
        var partition = AsNumbered(graph);
        var search = new TransversalSearch(graph, partition, budget);
        for (long steps = 10; !search.IsRefuted && best.Size > partition.Lower; steps *= 2)
            search.Run(best, budget.Steps + steps);
        Assert.That(CheckedSize(graph, best.Flags), Is.EqualTo(search.IsRefuted ? graph.VertexCount : partition.Lower));
        return !search.IsRefuted;
    }

    private static int CheckedBound(Graph graph, CliquePartition partition)
    {
        var cliques = partition.Cliques();
        Assert.That(cliques.All(clique => clique.Count > 0 && IsClique(clique)), "A part is not a clique.");
        Assert.That(partition.Lower, Is.EqualTo(cliques.Sum(clique => clique.Count - 1)));
        return partition.Lower;

        bool IsClique(List<int> part) => part.All(u => part.All(v => u == v || graph.HasEdge(u, v)));
    }

    private static CliquePartition AsNumbered(Graph graph) =>
        CliquePartition.FirstFit(graph, [.. Enumerable.Range(0, graph.VertexCount)], Unlimited);

    private static CliquePartition Singletons(Graph graph) =>
        new([.. Enumerable.Range(0, graph.VertexCount)], graph.VertexCount);
}
