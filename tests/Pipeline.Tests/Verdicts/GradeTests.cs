using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Tests.Verdicts;

/// <summary>
/// On K(a,a), GIC always covers a vertices, DFS 2a − 1 and ED 2a. So DFS's error is 50% for a = 2, 66.7% for a = 3 and
/// 75% for a = 4. A random regular bipartite graph with 2d vertices can only be K(d,d), but counts as drawn by us.
/// </summary>
public class GradeTests
{
    private const string Samples = """
        version: 1
        algorithms: [GIC, ED, DFS]
        samples:
          - {id: fixed, graphs: [{family: complete-bipartite, a: [2, 3]}]}
          - {id: drawn, graphs: [{family: regular-bipartite, n: 8, d: 4}]}
          - {id: mixed, graphs: [{family: complete-bipartite, a: 3}, {family: regular-bipartite, n: 8, d: 4}]}
          - {id: mine, ours: true, graphs: [{family: complete-bipartite, a: 4}]}
          - id: guessed
            unknown_graphs: {family: complete-bipartite, smallest_cover: 1, largest_cover: 9}
            graphs: [{family: complete-bipartite, a: 4}]
        tables: [{id: means, kind: mean-size}]
        figures: [{id: bars, kind: histogram, sample: drawn, algorithm: DFS}]

        """;

    private const string Theirs = "false on a graph that they used", General = "false in general";
    private const string Fresh = "not seen in a fresh sample", Rounding = "off by rounding";

    [TestCase("fixed", "at_most: 60, observed: true", Theirs)]
    [TestCase("fixed", "at_most: 66, observed: true", Rounding)]
    [TestCase("fixed", "at_most: 66", Theirs)]
    [TestCase("fixed", "at_least: 51, observed: true", Theirs)]
    [TestCase("fixed", "at_most: 67, observed: true", "")]
    [TestCase("drawn", "at_most: 60, observed: true", Fresh)]
    [TestCase("drawn", "at_most: 60", General)]
    [TestCase("guessed", "at_most: 60, observed: true", Fresh)]
    [TestCase("mine", "at_most: 60, observed: true", Fresh)]
    [TestCase("mine", "at_most: 60", General)]
    [TestCase("mixed", "at_most: 60, observed: true", Theirs)]
    [TestCase("mixed", "at_most: 66, observed: true", Fresh)]
    public void A_failure_is_graded_by_the_graph_that_shows_it(string sample, string keys, string grade)
    {
        var row = Row(sample, $"kind: error-bound, algorithm: DFS, section: 4.3.1, {keys}");
        Assert.That((row["grade"], row["section"]), Is.EqualTo((grade, "4.3.1")));
        Assert.That(row["verdict"], Is.EqualTo(grade is "" ? "reproduced" : "differs"));
    }

    [Test]
    public void The_counterexample_named_is_one_of_the_authors_even_if_ours_is_worse() => Assert.That(
        Row("mixed", "kind: error-bound, algorithm: DFS, at_most: 60, observed: true")["evidence"],
        Does.Contain("fails on 2 of 2 graphs").And.Contain("complete-bipartite a=3 (error 66.7%)"));

    // A bar at 61 may hold an error of 60.1, which rounds to the bound.
    [TestCase(62, Theirs, "bars")]
    [TestCase(61, Fresh, "")]
    [TestCase(60, Fresh, "")]
    public void The_publications_own_histogram_stands_for_its_random_graphs(int bar, string grade, string contradicts)
    {
        const string Keys = "kind: error-bound, algorithm: DFS, at_most: 60, observed: true";
        var row = Row("drawn", Keys, bars: $"bars,{bar},1");
        Assert.That((row["grade"], row["contradicts"]), Is.EqualTo((grade, contradicts)));
        Assert.That(row["evidence"].Contains("true of the numbers", StringComparison.Ordinal), Is.EqualTo(bar == 60));
    }

    [TestCase("mixed", "", "7.5", Theirs)]
    [TestCase("mixed", "", "5.0", Fresh)]
    [TestCase("mixed", ", only: regular-bipartite", "7.5", Fresh)]
    [TestCase("fixed", "", "5.0", Theirs)]
    public void So_do_its_means_unless_the_claim_leaves_graphs_out(string sample, string keys, string ed, string grade)
    {
        string cells = $"means,{sample},ED,mean_size,{ed}\nmeans,{sample},DFS,mean_size,6.0";
        var row = Row(sample, $"kind: smaller-mean, algorithms: ED, than: DFS, observed: true{keys}", cells);
        Assert.That(row["grade"], Is.EqualTo(grade));
    }

    [Test]
    public void The_graphs_that_the_authors_used_are_those_of_the_reconstruction()
    {
        var run = Publications.Run(Samples + """
            claims: [{id: c, samples: mixed, kind: error-bound, algorithm: DFS, at_most: 66, observed: true}]
            published: {source: s, trials: 1000, variants: [{name: v, description: d, samples: {mixed: fixed}}]}
            """);
        Assert.That(Publications.Judge(run).Single().Grade, Is.EqualTo(Grade.Rounding));
    }

    [Test]
    public void Only_a_counterexample_that_bears_on_the_claim_is_called_a_refutation()
    {
        const string Bound = "kind: error-bound, algorithm: DFS, observed: true";
        var run = Publications.Run(Publications.Key + Samples + $$"""
            claims:
              - {id: a, samples: [fixed, drawn], at_most: 60, {{Bound}}}
              - {id: b, samples: [fixed, drawn], at_most: 70, {{Bound}}}
              - {id: c, samples: fixed, at_most: 66, {{Bound}}}
              - {id: d, samples: fixed, at_most: 70, {{Bound}}}
            """);
        var finding = run.Outputs().Summary.Findings.Single();
        Assert.That(finding.Lead, Is.EqualTo("Of 4 claims, 1 holds and 3 are overstated."));
        Assert.That(
            finding.Details,
            Does.Contain($"1 is refuted by graphs that the authors used, 1 is {Fresh} and 1 is {Rounding}"));
    }

    [Test]
    public void An_observation_is_not_overstated_for_failing_on_a_sample_of_ours()
    {
        var run = Publications.Run(Publications.Key + Samples + """
            claims: [{id: a, samples: [fixed, mine], at_most: 70, kind: error-bound, algorithm: DFS, observed: true}]
            """);
        var finding = run.Outputs().Summary.Findings.Single();
        Assert.That(finding.Lead, Is.EqualTo("Of 1 claim, 1 does not carry over."));
    }

    private static CsvRow Row(string sample, string keys, string cells = "", string bars = "")
    {
        string spec = $"{Publications.Key}{Samples}claims: [{{id: c, samples: {sample}, {keys}}}]";
        string csv = VerdictsCsv.Write(Publications.Judge(Publications.Run(spec, cells, bars)));
        var rows = Studies.Rows(csv, "id", "verdict", "grade", "section", "evidence", "contradicts");
        return rows.Single(row => row["id"] is "c");
    }
}
