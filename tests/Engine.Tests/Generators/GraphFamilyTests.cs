using VcRepro.Engine.Generators;
using VcRepro.Engine.Optimum;
using static VcRepro.Engine.Tests.TestGraphs;

namespace VcRepro.Engine.Tests.Generators;

public sealed class GraphFamilyTests
{
    private static IReadOnlyList<GraphFamily> Families => GraphFamily.All;

    private static IEnumerable<GraphFamily> WithKnownOptimum =>
        Families.Where(family => family.Name is not ("gnp" or "tree" or "regular"));

    [TestCaseSource(nameof(WithKnownOptimum))]
    public void The_stated_optimum_is_that_of_brute_force(GraphFamily family)
    {
        var members = SmallArguments(family, mostVertices: 18).Select(arguments => family.Generate(arguments, seed: 1))
            .ToArray();
        var source = family.Name == "model-rb" ? OptimumSource.Planted : OptimumSource.Formula;
        Assert.That(members, Has.Length.AtLeast(2));
        foreach (var member in members)
            Assert.That(member.Optimum,
                Is.EqualTo(OptimumBounds.Exactly(OptimumByBruteForce(member.Graph), source)), Describe(member.Graph));
    }

    [TestCaseSource(nameof(Families))]
    public void The_size_is_known_beforehand(GraphFamily family)
    {
        foreach (var arguments in SmallArguments(family, mostVertices: 200))
        {
            var (graph, (vertices, edges)) =
                (family.Generate(arguments, seed: 1).Graph, family.EstimateSize(arguments));
            Assert.That(graph.VertexCount, Is.EqualTo(vertices));
            if (family.Name != "model-rb")
                Assert.That(graph.EdgeCount, Is.EqualTo(edges), string.Join(' ', arguments));
        }
    }

    [TestCaseSource(nameof(Families))]
    public void The_seed_decides_the_graph_and_matters_only_to_random_families(GraphFamily family)
    {
        var arguments = Arguments(family.Name, 10, family.Name == "gnp" ? 0.5 : 4);
        UInt128 Fingerprint(ulong seed) => family.Generate(arguments, seed).Graph.Fingerprint;
        var first = Fingerprint(1);
        Assert.That(Fingerprint(2) != first, Is.EqualTo(family.IsRandom));
        Assert.That(Fingerprint(1), Is.EqualTo(first));
    }

    [TestCase("path", new[] { 4.0 }, "01 12 23")]
    [TestCase("star", new[] { 4.0 }, "01 02 03")]
    [TestCase("grid", new[] { 2.0, 3 }, "01 12 34 45 03 14 25")]
    [TestCase("torus", new[] { 2.0, 3 }, "01 12 20 34 45 53 03 14 25")]
    [TestCase("torus", new[] { 1.0, 4 }, "01 12 23 30")]
    [TestCase("torus", new[] { 3.0, 1 }, "01 12 20")]
    [TestCase("torus", new[] { 1.0, 2 }, "01")]
    [TestCase("torus", new[] { 1.0, 1 }, "")]
    [TestCase("hypercube", new[] { 3.0 }, "01 23 45 67 02 13 46 57 04 15 26 37")]
    [TestCase("complete-bipartite", new[] { 2.0 }, "02 03 12 13")]
    [TestCase("prow", new[] { 2.0 }, "02 13 24 35 46 47 56 57 68 79")]
    [TestCase("modified-prow", new[] { 2.0 }, "02 13 24 35 46 47 56 57 68 79 06 07 16 17")]
    [TestCase("prow-u-last", new[] { 2.0 }, "04 15 26 37 48 59 68 69 78 79")]
    [TestCase("modified-prow-u-last", new[] { 2.0 }, "04 15 26 37 48 59 68 69 78 79 06 07 16 17")]
    [TestCase("leafy-bipartite", new[] { 2.0, 2 }, "04 14 25 35 46 47 56 57 68 69 7a 7b")]
    [TestCase("avis-imamura", new[] { 2.0 }, "02 03 04 05 12 13 14 15 26 36 47 57")]
    [TestCase("anti-mdg", new[] { 4.0 }, "04 15 26 37 84 85 86 94 95 96 97")]
    public void A_small_member_matches_its_definition(string family, double[] arguments, string edges) =>
        Assert.That(Generate(family, arguments).Graph.Edges(), Is.EqualTo(Parse(16, edges).Edges()));

    [TestCase("grid", new[] { 3.0 }, "grid needs b (columns)")]
    [TestCase("path", new[] { 2.5 }, "path: n must be a whole number from 1 to 50,000,000, not 2.5")]
    [TestCase("path", new[] { 0.0 }, "not 0")]
    [TestCase("tree", new[] { 1e300 }, "not 1E+300")]
    [TestCase("gnp", new[] { 5, 1.5 }, "gnp: p must be a number from 0 to 1, not 1.5")]
    [TestCase("gnp", new[] { 5, double.NaN }, "not NaN")]
    [TestCase("regular", new[] { 5.0, 3 }, "cannot both be odd")]
    [TestCase("regular", new[] { 4.0, 4 }, "less than n")]
    [TestCase("regular-bipartite", new[] { 5.0, 2 }, "n must be even")]
    [TestCase("regular-bipartite", new[] { 6.0, 4 }, "d must be at most n/2")]
    [TestCase("grid", new[] { 65_536.0, 65_536 }, "4,294,967,296 vertices; the limit is 50,000,000")]
    [TestCase("gnp", new[] { 1e6, 0.5 }, "edges; the limit is 100,000,000")]
    [TestCase("prow", new[] { 500.0 }, "edges; the limit")]
    [TestCase("model-rb", new[] { 5e7, 5e7 }, "vertices; the limit")]
    [TestCase("model-rb", new[] { 2, 1e6 }, "edges; the limit")]
    [SetCulture("de-DE")]
    public void Bad_arguments_are_refused(string family, double[] arguments, string message) =>
        Assert.That(() => Generate(family, arguments), Throws.TypeOf<InputException>().With.Message.Contains(message));

    [Test]
    public void Unknown_names_are_answered_with_the_choices()
    {
        Assert.That(() => GraphFamily.Get("ring"),
            Throws.TypeOf<InputException>().With.Message.Contains("choose from path, star"));
        Assert.That(GraphFamily.Get("GNP").Problem(Arguments("grid", 2, 2)),
            Is.EqualTo("gnp has no parameter 'a'; choose from n, p"));
    }

    private static IEnumerable<Dictionary<string, double>> SmallArguments(GraphFamily family, int mostVertices) =>
        from first in Enumerable.Range(0, 8)
        from second in Enumerable.Range(0, family.Parameters.Count == 1 ? 1 : 8)
        let arguments = Arguments(family.Name, first, second)
        where family.Problem(arguments) is null && family.EstimateSize(arguments).Vertices <= mostVertices
        select arguments;
}
