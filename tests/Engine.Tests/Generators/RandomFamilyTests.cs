using VcRepro.Engine.Generators;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using VcRepro.Engine.Tests.Statistics;
using static VcRepro.Engine.Tests.TestGraphs;

namespace VcRepro.Engine.Tests.Generators;

/// <summary>
/// The laws of the random families. Each statistical check raises a false alarm once in a million seeds.
/// </summary>
[Category("Slow")]
public sealed class RandomFamilyTests
{
    private const int Draws = 10_000;

    private static readonly double Z = Distributions.NormalCritical(ChiSquare.Alpha);

    [Test]
    public void Gnp_gives_each_graph_on_four_vertices_its_probability([Values(0.1, 0.5, 0.8)] double p)
    {
        var drawn = Tally(seed => Draw("gnp", seed, 4, p).Graph, EdgeSet);
        Assert.That(ChiSquare.GoodnessOfFit(drawn, Law(p)), Is.GreaterThan(ChiSquare.Alpha));
        Assert.That(ChiSquare.GoodnessOfFit(drawn, Law(p + 0.03)), Is.LessThan(ChiSquare.Alpha));

        static Dictionary<int, double> Law(double p) => Enumerable.Range(0, 1 << 6)
            .ToDictionary(set => set, set => Math.Pow(p, int.PopCount(set)) * Math.Pow(1 - p, 6 - int.PopCount(set)));
    }

    [TestCase(1_000_000, 1e-7)]
    [TestCase(1_000_000, double.Epsilon)]
    [TestCase(1_000_000, 0)]
    [TestCase(500, 0.999)]
    public void Gnp_has_the_expected_number_of_edges(int n, double p)
    {
        double mean = n * (n - 1.0) / 2 * p;
        Assert.That(Generate("gnp", n, p).Graph.EdgeCount, Is.EqualTo(mean).Within(Z * Math.Sqrt(mean * (1 - p))));
    }

    [Test]
    public void A_tree_is_connected([Values(1, 2, 10_000)] int n)
    {
        var tree = Generate("tree", n).Graph;
        Assert.That((tree.ComponentCount(), tree.EdgeCount), Is.EqualTo((1, n - 1)));
    }

    [Test]
    public void Trees_have_the_law_of_literal_reverse_delete_and_not_the_uniform_one()
    {
        const int N = 10;
        var (rng, clique) = (new Rng(1), Generate("gnp", N, 1).Graph);
        var drawn = Tally(seed => Draw("tree", seed, N).Graph, Leaves);
        Assert.That(ChiSquare.TwoSample(drawn, Tally(_ => ReverseDelete(clique, ref rng), Leaves)),
            Is.GreaterThan(ChiSquare.Alpha));

        // The leaves of a uniform tree are the vertices missing from its Prüfer code.
        var uniform = Enumerable.Range(0, Draws)
            .Select(_ => N - Enumerable.Range(0, N - 2).Select(_ => rng.Below(N)).Distinct().Count());
        Assert.That(ChiSquare.TwoSample(drawn, ChiSquare.Tally(uniform)), Is.LessThan(ChiSquare.Alpha));

        static int Leaves(Graph tree) => tree.Degrees().Count(degree => degree == 1);
    }

    [Test]
    public void A_regular_graph_is_found_for_every_degree([Values(1, 2, 5, 6, 31, 60)] int n)
    {
        foreach (int degree in Enumerable.Range(0, n).Where(degree => n * degree % 2 == 0))
            for (int seed = 0; seed < 5; seed++)
                Assert.That(Draw("regular", seed, n, degree).Graph.Degrees(), Is.EqualTo(Enumerable.Repeat(degree, n)));
    }

    [Test]
    public void A_regular_bipartite_graph_is_found_for_every_degree([Values(2, 4, 6, 14, 60)] int n)
    {
        foreach (int degree in Enumerable.Range(1, n / 2))
            for (int seed = 0; seed < 5; seed++)
            {
                var graph = Draw("regular-bipartite", seed, n, degree).Graph;
                Assert.That(graph.Degrees(), Is.EqualTo(Enumerable.Repeat(degree, n)));
                Assert.That(graph.Edges().All(edge => edge.U < n / 2 && edge.V >= n / 2));
            }
    }

    // There are 90 matrices of 4 × 4 zeros and ones with two ones in each row and column.
    [Test]
    public void Every_two_regular_bipartite_graph_on_eight_vertices_is_drawn() => Assert.That(
        Enumerable.Range(0, Draws).Select(seed => Draw("regular-bipartite", seed, 8, 2).Graph.Fingerprint).ToHashSet(),
        Has.Count.EqualTo(90));

    // Of the 70 graphs, 60 are hexagons and 10 are pairs of triangles.
    [Test]
    public void Two_regular_graphs_on_six_vertices_are_nearly_uniform()
    {
        var counts =
            Tally(seed => Draw("regular", seed, 6, 2).Graph, EdgeSet).Bins.Select(bin => (double)bin.Count).ToArray();
        const double Uniform = Draws / 70.0, StatedBias = 1 - 7.0 / 8;
        Assert.That(counts, Has.Length.EqualTo(70));
        Assert.That(counts, Is.All.EqualTo(Uniform).Within(StatedBias * Uniform + Z * Math.Sqrt(Uniform)));
    }

    // The edge counts are those of frb30-15-1 and frb35-17-1.
    [TestCase(30, 15, 17_827)]
    [TestCase(35, 17, 27_856)]
    public void Model_RB_is_numbered_by_clique_and_as_dense_as_BHOSLIB(int cliques, int size, int realEdges)
    {
        var graph = Generate("model-rb", cliques, size).Graph;
        Assert.That(graph.Edges().Count(edge => edge.U / size == edge.V / size),
            Is.EqualTo(cliques * size * (size - 1) / 2));

        double mean = Enumerable.Range(0, 20).Average(seed => Draw("model-rb", seed, cliques, size).Graph.EdgeCount);
        Assert.That(mean, Is.EqualTo(realEdges).Within(2).Percent);
        Assert.That(mean, Is.EqualTo(ModelRb.Size(cliques, size).Edges).Within(1).Percent);
    }

    private static Graph ReverseDelete(Graph clique, ref Rng rng)
    {
        var order = clique.Edges();
        rng.Shuffle<Edge>(order);
        var kept = order.ToList();
        foreach (var edge in order)
        {
            kept.Remove(edge);
            if (Graph.FromEdges(clique.VertexCount, [.. kept]).ComponentCount() > 1)
                kept.Add(edge);
        }
        return Graph.FromEdges(clique.VertexCount, [.. kept]);
    }

    private static SizeHistogram Tally(Func<int, Graph> draw, Func<Graph, int> statistic) =>
        ChiSquare.Tally(Enumerable.Range(0, Draws).Select(draw).Select(statistic));

    private static int EdgeSet(Graph graph) => graph.Edges().Sum(edge => 1 << (edge.V * (edge.V - 1) / 2 + edge.U));
}
