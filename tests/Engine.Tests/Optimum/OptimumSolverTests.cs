using VcRepro.Engine.Graphs;
using VcRepro.Engine.Optimum;
using static VcRepro.Engine.Tests.Optimum.Reference;

namespace VcRepro.Engine.Tests.Optimum;

[Category("Slow")]
public class OptimumSolverTests
{
    private static readonly Graph TooHard = TestGraphs.Generate("regular", 1000, 8).Graph;

    [Test]
    public void Agrees_with_brute_force() => TestGraphs.ForAll(maxVertices: 12, cases: 500,
        graph => Assert.That(Prove(graph), Is.EqualTo(TestGraphs.OptimumByBruteForce(graph))));

    [Test]
    public void Agrees_with_enumeration() =>
        ForAllShapes(3000, (graph, optimum) => Assert.That(Prove(graph), Is.EqualTo(optimum)));

    [TestCase("gnp", 100, 0.05)]
    [TestCase("gnp", 80, 0.1)]
    [TestCase("gnp", 66, 0.3)]
    [TestCase("gnp", 70, 0.9)]
    [TestCase("gnp", 600, 0.005)]
    [TestCase("regular", 98, 3)]
    [TestCase("regular", 70, 5)]
    public void Agrees_with_OR_Tools(string family, double n, double density)
    {
        var graph = TestGraphs.Generate(family, n, density).Graph;
        Assert.That(Prove(graph), Is.EqualTo(ByCpSat(graph)));
    }

    [TestCase("path", 300_000)]
    [TestCase("star", 300_000)]
    [TestCase("grid", 301, 301)]
    [TestCase("hypercube", 12)]
    [TestCase("torus", 7, 9)]
    [TestCase("prow", 30)]
    [TestCase("anti-mdg", 30)]
    [TestCase("model-rb", 30, 15)]
    public void Agrees_with_the_known_optimum(string family, params int[] arguments)
    {
        var known = TestGraphs.Generate(family, [.. arguments.Select(x => (double)x)]);
        Assert.That(Prove(known.Graph), Is.EqualTo(known.Optimum.Value.Upper));
    }

    [Test]
    public void Bipartite_graphs_are_solved_by_matching() => ForAllShapes(1000, (graph, _) =>
    {
        var bipartite = Join(graph.VertexCount, graph.Edges().Where(e => (e.U + e.V) % 2 == 1).Select(e => (e.U, e.V)));
        Assert.That(Solve(bipartite, OptimumSolver.DefaultSteps),
            Is.EqualTo(OptimumBounds.Exactly(ByEnumeration(bipartite), OptimumSource.Matching)));
    });

    [Test]
    public void A_long_odd_cycle_is_solved_by_search()
    {
        const int N = 200_001;
        var cycle = Join(N, Enumerable.Range(0, N).Select(v => (v, (v + 1) % N)));
        Assert.That(Solve(cycle, OptimumSolver.DefaultSteps),
            Is.EqualTo(OptimumBounds.Exactly(N / 2 + 1, OptimumSource.Search)));
    }

    [Test]
    public void A_hundredth_of_the_default_budget_proves_the_largest_graphs_of_the_samples([Range(1, 5)] int seed)
    {
        var graphs = Enumerable.Range(1, 9).Select(tenths => TestGraphs.Draw("gnp", seed, 100, tenths / 10.0))
            .Concat(Enumerable.Range(3, 6).Select(degree => TestGraphs.Draw("regular", seed, 98, degree)))
            .Append(TestGraphs.Draw("tree", seed, 1000));
        Assert.That(graphs.Select(g => Solve(g.Graph, OptimumSolver.DefaultSteps / 100).IsProven), Is.All.True);
    }

    [Test]
    public void Components_are_solved_apart()
    {
        Graph[] parts = [.. Enumerable.Range(0, 40).Select(seed => TestGraphs.Draw("regular", seed, 90, 6).Graph)];
        Assert.That(Prove(Union(parts)), Is.EqualTo(parts.Sum(Prove)));
    }

    [Test]
    public void A_hard_component_does_not_starve_the_others()
    {
        var easy = TestGraphs.Generate("gnp", 60, 0.5).Graph;
        var both = OptimumSolver.Solve(Union(TooHard, easy), 30_000_000);
        Assert.That(both.Cover.Count(v => v >= TooHard.VertexCount), Is.EqualTo(Prove(easy)));

        // The relaxation gives a regular graph half of its vertices.
        Assert.That(both.Bounds.Lower, Is.GreaterThanOrEqualTo(TooHard.VertexCount / 2 + Prove(easy)));
    }

    // These graphs are large enough for every search to take its turn, and to hand its results to the others.
    [Test]
    public void Bounds_hold_on_renumbered_formulas([Range(1, 8)] int seed)
    {
        var formula = new Formula(seed, variables: 30, clauses: 130);
        var graph = Renumbered(formula.Graph);
        int optimum = formula.Optimum();
        for (long steps = 100_000; steps < 10_000_000; steps *= 3)
        {
            var bounds = Solve(graph, steps);
            Assert.That(optimum, Is.InRange(bounds.Lower, bounds.Upper), $"after {steps} steps");
        }

        // A transversal, or the proof that there is none, settles a formula in which at most one clause fails.
        if (optimum <= formula.CliqueBound + 1)
            Assert.That(Prove(graph), Is.EqualTo(optimum));
    }

    [Test]
    public void Proves_a_renumbered_Model_RB_graph()
    {
        var planted = TestGraphs.Generate("model-rb", 25, 13);
        Assert.That(Prove(Renumbered(planted.Graph)), Is.EqualTo(planted.Optimum.Value.Upper));
    }

    [Test]
    public void The_lower_bound_of_a_large_graph_rises_with_the_budget()
    {
        var graph = TestGraphs.Generate("gnp", 5000, 0.004).Graph;
        long[] budgets = [15_000_000, 40_000_000, 100_000_000];
        int[] lowers = [.. budgets.Select(steps => Solve(graph, steps).Lower)];
        Assert.That(lowers, Is.Ordered.And.Unique);
    }

    [Test]
    public void The_lower_bound_of_an_unfinished_graph_passes_that_of_any_partition()
    {
        var graph = TestGraphs.Generate("regular", 300, 6).Graph;
        int triangles = graph.Edges().Sum(e => graph.Neighbours(e.U).ToArray().Count(w => graph.HasEdge(e.V, w))) / 3;

        // A clique's bound is at most half the number of its vertices and triangles. Refuting a transversal adds one.
        int partitionLimit = (graph.VertexCount + triangles) / 2 + 1;
        var bounds = Solve(graph, 50_000_000);
        Assert.That(bounds.Lower, Is.InRange(partitionLimit + 1, bounds.Upper - 1));
    }

    [Test]
    public void Bounds_hold_at_every_budget() => ForAllShapes(300, (graph, optimum) =>
    {
        var trivial = OptimumSolver.Trivial(graph);
        Assert.That(optimum, Is.InRange(trivial.Lower, trivial.Upper));
        for (long steps = 0; steps < 100_000; steps += 20 + steps / 8)
        {
            var bounds = Solve(graph, steps);
            Assert.That(optimum, Is.InRange(bounds.Lower, bounds.Upper), $"after {steps} steps");
        }
    });

    // Most searches start only above 128 vertices. The subproblem is also run alone, so that no reduction shrinks it.
    [Test]
    public void Bounds_hold_at_every_turn_on_graphs_that_need_every_search([Range(1, 30)] int seed)
    {
        var (graph, optimum) = seed % 3 == 2 ? Composed(seed) : Planted(seed, cycles: seed % 3);
        Assert.That(graph.VertexCount, Is.GreaterThan(128));

        var budget = new Budget(10_000_000, CancellationToken.None);
        var alone = new Subproblem(graph, 0, budget);
        for (long effort = 1; !alone.IsProven && !budget.IsSpent; effort *= 2)
        {
            alone.TakeTurn(effort, keepSearches: seed % 2 > 0);
            Assert.That(optimum, Is.InRange(alone.Lower, CheckedSize(graph, alone.Best.Flags)), $"at effort {effort}");
        }
        for (long steps = 10_000; steps <= 10_000_000; steps *= 10)
        {
            var bounds = Solve(graph, steps);
            Assert.That(optimum, Is.InRange(bounds.Lower, bounds.Upper), $"after {steps} steps");
        }
    }

    [Test]
    public void A_step_budget_gives_the_same_cover_on_any_thread()
    {
        var solutions = ParallelEnumerable.Range(0, 4).Select(_ => OptimumSolver.Solve(TooHard, 10_000_000)).ToList();
        Assert.That(solutions[0].Bounds.IsProven, Is.False);
        Assert.That(solutions.Select(solution => solution.Cover), Is.All.EqualTo(solutions[0].Cover));
    }

    [TestCase(0)]
    [TestCase(50)]
    public void Cancelling_returns_a_cover_and_bounds(int milliseconds)
    {
        using var cancellation = new CancellationTokenSource(milliseconds);
        var bounds = Check(TooHard, OptimumSolver.Solve(TooHard, cancellation.Token));

        // A regular graph's cover holds at least half of its vertices.
        Assert.That(bounds.Lower, Is.InRange(TooHard.VertexCount / 2, bounds.Upper - 1));
    }

    private static int Prove(Graph graph)
    {
        var bounds = Solve(graph, OptimumSolver.DefaultSteps);
        Assert.That(bounds.Lower, Is.EqualTo(bounds.Upper));
        return bounds.Upper;
    }

    private static OptimumBounds Solve(Graph graph, long steps) => Check(graph, OptimumSolver.Solve(graph, steps));

    private static OptimumBounds Check(Graph graph, Solution solution)
    {
        var cover = new bool[graph.VertexCount];
        foreach (int v in solution.Cover)
            cover[v] = true;
        Assert.That(solution.Cover.SequenceEqual(solution.Cover.Distinct().Order()), "The cover is not ascending.");
        Assert.That(CheckedSize(graph, cover), Is.EqualTo(solution.Bounds.Upper));
        return solution.Bounds;
    }
}
