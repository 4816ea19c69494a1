using VcRepro.Pipeline.Planning;

namespace VcRepro.Pipeline.Tests.Specs;

public class DefaultItemsTests
{
    private const string Head = "version: 1\ntrials: 2\nalgorithms: [LR, ED]\n";

    [TestCase("{family: path, n: 4}", "", "summary rank error-s time-s")]
    [TestCase("{family: grid, a: 2..4, b: [2, 3]}", "",
        "summary rank pairwise error-s sweep-s-a profile-s box-s time-s")]
    [TestCase("{family: path, n: 4..5}, {family: star, n: 6}", "",
        "summary rank pairwise error-s sweep-s-vertices time-s")]
    [TestCase("{family: path, n: 4}", "tables: [{id: TIME-s, kind: time}]", "TIME-s error-s")]
    [TestCase("{family: path, n: 4}", "figures: [{id: f, kind: box-plot, sample: s}]", "f")]
    public void A_study_gets_the_figures_that_its_graphs_can_fill(string graphs, string items, string expected) =>
        Assert.That(Outputs($"samples: [{{id: s, graphs: [{graphs}]}}]\n{items}"), Is.EqualTo(expected.Split(' ')));

    [Test]
    public void Each_of_many_small_samples_gets_one_figure()
    {
        var ids = Enumerable.Range(0, 11).ToList();
        string samples = string.Join(", ", ids.Select(i => $"{{id: s{i}, graphs: [{{family: path, n: 4}}]}}"));
        Assert.That(Outputs($"samples: [{samples}]").Skip(2), Is.EqualTo(ids.Select(i => $"error-s{i}")));
    }

    [Test]
    public void No_default_makes_a_sample_run_more_than_its_own_algorithms(
        [Values("", "tables: [{id: t, kind: rank}]")] string tables)
    {
        var study = Studies.Parse(Head + $$"""
            samples:
              - {id: all, graphs: [{family: path, n: 4}]}
              - {id: own, algorithms: [GIC], graphs: [{family: path, n: 4}]}
            {{tables}}
            """);
        var needs = NeededAlgorithms.BySample(study, only: []);
        Assert.That((string.Join(' ', needs["all"]), string.Join(' ', needs["own"])), Is.EqualTo(("LR ED", "GIC")));
    }

    private static IEnumerable<string> Outputs(string yaml) =>
        Studies.Run(Studies.Parse(Head + yaml)).Data().Keys.Select(Path.GetFileNameWithoutExtension).Distinct();
}
