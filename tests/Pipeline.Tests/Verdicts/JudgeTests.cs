using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Tests.Verdicts;

/// <summary>
/// On K(a,a), every run of ED covers 2a vertices, of DFS 2a − 1 and of GIC a. So each verdict is known.
/// </summary>
public class JudgeTests
{
    private const string Spec = """
        version: 1
        algorithms: [GIC, ED, DFS]
        samples:
          - {id: stated, graphs: [{family: complete-bipartite, a: [2, 4]}]}
          - {id: larger, graphs: [{family: complete-bipartite, a: [2, 4, 9]}]}
          - {id: lost, unrecoverable: nobody knows, graphs: [{family: complete-bipartite, a: 2}]}
          - {id: lone, graphs: [{family: gnp, n: [20, 40], p: 0.2}]}
          - {id: cube, graphs: [{family: hypercube, d: 4}]}
          - {id: tori, graphs: [{family: torus, a: [3, 4], b: 20}]}
        tables: [{id: means, kind: mean-size}]

        """;

    private const string Published = """
        published:
          source: theory
          trials: 1000
          tables: cells.csv
          variants:
            - {name: one more graph, description: d, samples: {stated: larger}}
            - {name: DFS for ED, description: d, swaps: {ED: DFS}}

        """;

    // As stated the mean is 6, and with both variants 9. Either variant alone would give 10 or 5.
    [TestCase("stated", "6.00", 1000, "reproduced", "no")]
    [TestCase("stated", "6.1", 1000, "reproduced", "no")]
    [TestCase("stated", "5.99", 1000, "reproduced", "no")]
    [TestCase("stated", "9.00", 1000, "explained", "yes")]
    [TestCase("stated", "10.00", 1000, "differs", "no")]
    [TestCase("stated", "5.00", 1000, "differs", "no")]
    [TestCase("stated", "6.10", 1000, "differs", "no")]
    [TestCase("stated", "6", 99, "inconclusive", "")]
    [TestCase("lone", "0.00", 1000, "inconclusive", "")]
    [TestCase("lost", "4", 1000, "inconclusive", "")]
    public void A_cell_is_judged_as_stated_and_under_all_the_variants_together(
        string sample, string value, int trials, string verdict, string reconstructionAgrees)
    {
        var row = Verdicts(Published, $"means,{sample},ED,mean_size,{value}", trials).Single();
        Assert.That((row["verdict"], row["reconstruction_agrees"]), Is.EqualTo((verdict, reconstructionAgrees)));
    }

    [TestCase("stated,ED", "one more graph and DFS for ED", "9.00")]
    [TestCase("stated,GIC", "one more graph", "5.00")]
    [TestCase("lost,ED", "DFS for ED", "3.00")]
    [TestCase("lost,GIC", "", "")]
    public void A_verdict_names_the_changes_that_bear_on_it(string cell, string variant, string value)
    {
        var row = Verdicts(Published, $"means,{cell},mean_size,1.00").Single();
        Assert.That((row["variant"], row["variant_value"]), Is.EqualTo((variant, value)));
    }

    [Test]
    public void What_changes_a_rival_bears_on_a_rank()
    {
        string spec = Spec.Replace("kind: mean-size", "kind: rank, samples: cube, algorithms: [ED, LL]");
        var run = Run(spec + Published.Replace("DFS}", "GIC}"), "means,cube,LL,rank,1");
        var verdict = Publications.Judge(run).Single();
        Assert.That((verdict.Stated.Finding.Value, verdict.Reconstruction.Finding.Value), Is.EqualTo(("1", "2")));
        Assert.That((verdict.HasChanges, verdict.SpeaksAgainstReconstruction), Is.EqualTo((true, true)));
    }

    [Test]
    public void Algorithms_are_not_ranked_on_different_graphs()
    {
        string spec = Spec.Replace("kind: mean-size", "kind: rank, samples: stated")
            .Replace("id: larger,", "id: larger, algorithms: GIC,");
        var verdict = Publications.Judge(Run(spec + Published, "means,stated,GIC,rank,1")).Single();
        Assert.That(verdict.Ruling, Is.EqualTo(Ruling.Inconclusive));
    }

    [Test]
    public void The_tally_counts_the_same_numbers_under_each_method_and_no_claim()
    {
        const string Claim = "claims: [{id: c, samples: stated, kind: never-worse, algorithm: ED, than: GIC}]\n";
        const string Cells = """
            means,stated,ED,mean_size,9.00
            means,stated,GIC,mean_size,5
            means,stated,DFS,mean_size,5.00
            means,lost,GIC,mean_size,2
            """;
        var tally = Run(Spec + Claim + Published, Cells).Outputs().Summary.Tally;
        Assert.That(tally.Rows.Select(row => string.Join(' ', row[1..])), Is.EqualTo(new[] { "1 0 2 1", "2 0 1 1" }));
    }

    // GIC beats ED on the two small graphs, and takes 100 vertices to ED's 40 on its trap.
    [Test]
    public void A_ranking_that_holds_says_so_if_the_means_point_the_other_way()
    {
        var verdict = Publications.Judge(Publications.Run("""
            version: 1
            algorithms: [GIC, ED]
            samples: [{id: s, graphs: [{family: complete-bipartite, a: [2, 4]}, {family: avis-imamura, n: 10}]}]
            claims: [{id: c, samples: s, kind: reversed-ranking, worst_case: [ED, GIC]}]
            """)).Single();
        Assert.That(verdict.Ruling, Is.EqualTo(Ruling.Reproduced));
        Assert.That(verdict.Stated.Finding.Caveat, Does.Contain("35.3").And.Contain("17.3"));
    }

    // The mean could be anything from 3 to 6, and "6" may stand for 5 to 7.
    [TestCase("6", "yes")]
    [TestCase("6.0", "no")]
    [TestCase("60", "no")]
    public void Agreement_within_over_a_quarter_of_the_scale_is_loose(string value, string loose) =>
        Assert.That(Verdicts(Published, $"means,stated,ED,mean_size,{value}").Single()["loose"], Is.EqualTo(loose));

    [TestCase("", "explained")]
    [TestCase("algorithms: ED,", "explained")]
    [TestCase("algorithms: DFS,", "explained")]
    [TestCase("algorithms: GIC,", "differs")]
    public void A_variant_builds_on_an_earlier_one_for_the_algorithms_that_its_sample_runs(
        string keys, string verdict)
    {
        string sample = $"  - {{id: largest, {keys} graphs: [{{family: complete-bipartite, a: 20}}]}}\ntables:";
        string variant = "    - {name: a large one, description: d, samples: {larger: largest}}";
        var run = Run(Spec.Replace("tables:", sample) + Published + variant, "means,stated,ED,mean_size,39.00");
        var row = Studies.Rows(run.Data()["verdicts.csv"], "verdict", "variant").Single();
        Assert.That(row["verdict"], Is.EqualTo(verdict));
        Assert.That(row["variant"].Contains("a large one"), Is.EqualTo(verdict is "explained"));
    }

    [TestCase("id: stated,", "id: stated, ours: true,")]
    [TestCase("id: means,", "id: means, ours: true,")]
    public void A_verdict_of_our_own_stays_out_of_the_tally(string plain, string ours) => Assert.That(
        Run(Spec.Replace(plain, ours) + Published, "means,stated,ED,mean_size,1.00").Outputs().Summary.Tally, Is.Null);

    [Test]
    public void The_allowed_range_widens_with_the_number_of_published_values()
    {
        const string Cell = "means,cube,ED,mean_size,14.000000";
        double Width(string cells) => Judged(Published, cells)[0].Stated.Finding.Allowed.Values.Width;

        // The normal quantiles for 1% and 0.5%, two-sided, are 2.576 and 2.807.
        double ratio = Width($"{Cell}\nmeans,cube,GIC,mean_size,8") / Width(Cell);
        Assert.That(ratio, Is.EqualTo(2.807 / 2.576).Within(0.001));
    }

    [Test]
    public void A_variant_that_the_publication_states_is_no_departure() => Assert.That(
        Verdicts(Published.Replace("larger}}", "larger}, stated_in: means}"), "means,stated,ED,mean_size,10.00")
            .Single()["verdict"],
        Is.EqualTo("reproduced"));

    [TestCase("stated", "kind: exact-size, algorithm: ED, sizes: [4, 8]", "reproduced", "holds on 2 graphs")]
    [TestCase("stated", "kind: exact-size, algorithm: ED, sizes: [4, 7]", "differs",
        "complete-bipartite a=4 (size 8, stated 7)")]
    [TestCase("stated", "kind: exact-size, algorithm: ED, sizes: [4]", "inconclusive", "1 size for 2 graphs")]
    [TestCase("stated", "kind: never-worse, algorithm: GIC, than: [ED, DFS]", "reproduced", "a=2 (GIC 2.00, DFS 3.00)")]
    [TestCase("stated", "kind: never-worse, algorithm: DFS, than: [ED, GIC]", "differs", "a=4 (DFS 7.00, GIC 4.00)")]
    [TestCase("stated", "kind: error-bound, algorithm: DFS, at_most: 75", "reproduced", "a=4 (error 75.0%)")]
    [TestCase("stated", "kind: error-bound, algorithm: DFS, at_least: 60", "differs", "fails on 1 of 2 graphs")]
    [TestCase("stated", "kind: error-bound, algorithm: DFS, at_least: 60, except: complete-bipartite", "inconclusive",
        "no graph")]
    [TestCase("stated", "kind: mean-ratio, algorithm: ED, at_most: 2", "reproduced", "holds")]
    [TestCase("stated", "kind: mean-ratio, algorithm: DFS, at_most: 1.6", "differs", "a=4 (mean 7.00, optimum 4)")]
    [TestCase("stated", "kind: reversed-ranking, worst_case: [[ED, DFS], GIC]", "reproduced",
        "against ED, GIC wins 2 graphs and loses 0")]
    [TestCase("stated", "kind: reversed-ranking, worst_case: [GIC, ED]", "differs",
        "against GIC, ED wins 0 graphs and loses 2")]
    [TestCase("cube", "kind: reversed-ranking, worst_case: [LL, SLL]", "inconclusive", "within trial noise")]
    [TestCase("tori", "kind: optimum-near-half, within: 1", "differs", "torus a=3 b=20 (optimum 40 of 60 vertices)")]
    public void A_claim_holds_or_names_its_counterexample(string sample, string claim, string verdict, string evidence)
    {
        var row = Verdicts($"claims: [{{id: c, samples: {sample}, {claim}}}]", "").Single();
        Assert.That(row["verdict"], Is.EqualTo(verdict));
        Assert.That(row["evidence"], Does.Contain(evidence));
    }

    [TestCase("ED, than: GIC", "differs")]
    [TestCase("GIC, than: ED", "inconclusive")]
    public void A_few_trials_can_refute_a_claim_but_not_support_it(string sides, string verdict) => Assert.That(
        Verdicts($"claims: [{{id: c, samples: stated, kind: never-worse, algorithm: {sides}}}]", "", trials: 10)
            .Single()["verdict"],
        Is.EqualTo(verdict));

    // ED always takes two vertices of a lone edge, and four of a cycle with five.
    [TestCase(1000, "explained")]
    [TestCase(10, "inconclusive")]
    public void A_few_trials_cannot_support_a_claim_under_a_variant_either(int trials, string verdict)
    {
        var run = Publications.Run(
            """
            version: 1
            algorithms: [ED]
            samples:
              - {id: edge, graphs: [{family: path, n: 2}]}
              - {id: ring, graphs: [{family: torus, a: 1, b: 5}]}
            claims: [{id: c, samples: edge, kind: exact-size, algorithm: ED, sizes: [4]}]
            published: {source: s, trials: 1000, variants: [{name: v, description: d, samples: {edge: ring}}]}
            """,
            trials: trials);
        Assert.That(Publications.Judge(run).Single().Word, Is.EqualTo(verdict));
    }

    [Test]
    public void A_swap_runs_wherever_a_verdict_reads_it_and_nowhere_else()
    {
        string spec = Spec + Published.Replace("{ED: DFS}", "{ED: DFS-fixed, GIC: MDG}");
        var run = Run(spec, "means,stated,ED,mean_size,9.00");
        var swappedIn = run.Results.Where(result => !run.Study.Algorithms.Contains(result.Algorithm));
        var series = swappedIn.Select(result => $"{result.Algorithm} on {result.Sample}").Distinct();
        Assert.That(series, Is.EqualTo(new[] { "DFS-fixed on larger" }));
        Assert.That(Publications.Judge(run).Single().Ruling, Is.EqualTo(Ruling.Explained));
        Assert.That(NeededAlgorithms.BySample(run.Study, only: ["means"])["larger"], Does.Contain("DFS-fixed"));
    }

    [Test]
    public void Stored_results_that_lack_a_swap_are_judged_without_it()
    {
        var run = Run(Spec + Published.Replace("DFS}", "DFS-fixed}"), "means,stated,ED,mean_size,10.00");
        var stored = run with { Results = [.. run.Results.Where(result => result.Algorithm != "DFS-fixed")] };
        var verdict = Publications.Judge(stored).Single();
        Assert.That(verdict.Ruling, Is.EqualTo(Ruling.Explained));
        Assert.That(verdict.Reconstruction.Method.Changes, Is.EqualTo("one more graph"));
    }

    [Test]
    public void A_published_value_that_no_table_holds_is_a_mistake() => Assert.That(
        () => Verdicts(Published, "means,stated,LL,mean_size,6"),
        Throws.Exception.With.Message.EndsWith("cells.csv:2: unknown algorithm 'LL'; choose from GIC, ED, DFS"));

    private static List<CsvRow> Verdicts(string more, string cells, int trials = 1000) =>
        Studies.Rows(
            Run(Spec + more, cells, trials).Data()["verdicts.csv"],
            "verdict", "variant", "variant_value", "evidence", "loose", "reconstruction_agrees");

    private static List<Verdict> Judged(string more, string cells) => Publications.Judge(Run(Spec + more, cells));

    private static FinishedRun Run(string spec, string cells, int trials = 1000) =>
        Publications.Run(spec, cells, trials: trials);
}
