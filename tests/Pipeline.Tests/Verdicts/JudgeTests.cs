using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Specs;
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

    [TestCase("stated", "6.00", 1000, "reproduced", "")]
    [TestCase("stated", "6.1", 1000, "reproduced", "")]
    [TestCase("stated", "5.99", 1000, "reproduced", "")]
    [TestCase("stated", "10.00", 1000, "explained", "one more graph")]
    [TestCase("stated", "5.00", 1000, "explained", "DFS for ED")]
    [TestCase("stated", "9.00", 1000, "explained", "one more graph and DFS for ED")]
    [TestCase("stated", "6.10", 1000, "differs", "")]
    [TestCase("stated", "6", 99, "inconclusive", "")]
    [TestCase("lone", "0.00", 1000, "inconclusive", "")]
    [TestCase("lost", "4", 1000, "inconclusive", "")]
    public void A_cell_gets_the_verdict_of_the_simplest_reading_that_agrees(
        string sample, string value, int trials, string verdict, string variant)
    {
        var row = Verdicts(Published, $"means,{sample},ED,mean_size,{value}", trials).Single();
        Assert.That((row["verdict"], row["variant"]), Is.EqualTo((verdict, variant)));
    }

    [Test]
    public void A_difference_says_how_large_it_is_and_what_was_tried() => Assert.That(
        Verdicts(Published, "means,stated,ED,mean_size,6.10").Single()["evidence"],
        Does.StartWith("As stated: 6.00, which allows 5.99 to 6.01; published is 0.10 higher. "
            + "With one more graph: 10.00").And.Contain("With DFS for ED: 5.00"));

    [Test]
    public void A_verdict_rests_on_the_attempt_that_agrees_or_else_on_the_nearest()
    {
        var explained = Judged(Published, "means,stated,ED,mean_size,10.00").Single();
        var differing = Judged(Published, "means,stated,ED,mean_size,9.20").Single();
        Assert.That(explained.Basis.Interpretation.Name, Is.EqualTo("one more graph"));
        Assert.That(explained.Basis.Finding.Allowed.Text, Is.EqualTo("9.99 to 10.01"));
        Assert.That(differing.Basis.Interpretation.Name, Is.EqualTo("one more graph and DFS for ED"));
        Assert.That(
            differing.Attempts.Select(attempt => attempt.Finding.Value),
            Is.EqualTo(new[] { "6.00", "10.00", "5.00", "9.00" }));
    }

    // The mean could be anything from 3 to 6, and "6" may stand for 5 to 7.
    [TestCase("6", "yes")]
    [TestCase("6.0", "no")]
    [TestCase("60", "no")]
    public void Agreement_within_over_a_quarter_of_the_scale_is_loose(string value, string loose) =>
        Assert.That(Verdicts(Published, $"means,stated,ED,mean_size,{value}").Single()["loose"], Is.EqualTo(loose));

    [TestCase("", "explained")]
    [TestCase("algorithms: ED,", "explained")]
    [TestCase("algorithms: GIC,", "differs")]
    public void A_variant_builds_on_an_earlier_one_for_the_algorithms_that_its_sample_runs(
        string keys, string verdict)
    {
        string sample = $"  - {{id: largest, {keys} graphs: [{{family: complete-bipartite, a: 20}}]}}\ntables:";
        string variant = "    - {name: a large one, description: d, samples: {larger: largest}}";
        var run = Run(Spec.Replace("tables:", sample) + Published + variant, "means,stated,ED,mean_size,40.00");
        var row = Studies.Rows(run.Data()["verdicts.csv"], "verdict", "variant").Single();
        Assert.That(row["verdict"], Is.EqualTo(verdict));
        Assert.That(row["variant"], Is.EqualTo(verdict is "explained" ? "one more graph and a large one" : ""));
    }

    [TestCase("id: stated, ours: true,", "id: c,")]
    [TestCase("id: stated,", "id: c, ours: true,")]
    public void A_verdict_of_our_own_stays_out_of_the_tally(string sample, string claim)
    {
        string claims = $"claims: [{{{claim} samples: stated, kind: never-worse, algorithm: ED, than: GIC}}]\n";
        var run = Run(Spec.Replace("id: stated,", sample) + claims + Published, "means,tori,ED,mean_size,1.00");
        string[] lines = [.. run.Outputs().Summary.TerminalLines];
        Assert.That(lines[0], Does.StartWith("“c” is ").And.Contain("of our own"));
        Assert.That(lines[1], Is.EqualTo("Verdicts: 0 reproduced, 0 explained, 1 differs, 0 inconclusive"));
    }

    [Test]
    public void The_allowed_range_widens_with_the_number_of_published_values()
    {
        const string Cell = "means,cube,ED,mean_size,14.000000";
        double Width(string cells) => Judged(Published, cells)[0].Stated.Allowed.Values.Width;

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

    [TestCase(1000, "Our results match 1 of the 1 published number that this run can judge.")]
    [TestCase(10, "This run can judge no published number.")]
    public void What_cannot_be_judged_is_not_counted_as_a_miss(int trials, string lead)
    {
        string cells = "means,stated,ED,mean_size,6.00\nmeans,lost,ED,mean_size,4";
        var run = Publications.Run(Spec + Published, cells, trials: trials);
        Assert.That(run.Outputs().Summary.Findings.Single().Lead, Is.EqualTo(lead));
    }

    [Test]
    public void Only_runs_every_variant_that_a_verdict_will_try()
    {
        using var folder = new TempFolder();
        folder.Write("cells.csv", "id,sample,algorithm,statistic,value\nmeans,stated,ED,mean_size,5.00\n");
        string partlyRun = Published.Replace("{ED: DFS}", "{ED: DFS-fixed, GIC: MDG}");
        string spec = Spec.Replace("id: stated,", "id: stated, also: DFS-fixed,") + partlyRun;
        var study = Study.Load(folder.Write("study.yaml", spec));
        var run = Studies.Run(study, Studies.Settings(study) with { Only = ["means"] });
        Assert.That(Studies.Rows(run.Data()["verdicts.csv"], "verdict").Single()["verdict"], Is.EqualTo("explained"));
    }

    [Test]
    public void A_variant_runs_only_the_algorithms_that_have_a_published_value()
    {
        string spec = Spec.Replace("kind: mean-size", "kind: mean-size, samples: stated") + Published;
        var study = Run(spec, "means,stated,ED,mean_size,5.00").Study;
        Assert.That(Needs.Of(study, only: ["means"])["larger"], Is.EquivalentTo(new[] { "ED", "DFS" }));
    }

    [Test]
    public void Accepting_part_of_a_study_keeps_the_other_pins()
    {
        using var folder = new TempFolder();
        const string Header = "id,sample,algorithm,statistic,verdict";
        string pins = folder.Write("pins.csv", $"{Header}\nt,a,ED,rank,differs\nu,a,ED,rank,differs\n");
        string verdicts = folder.Write("verdicts.csv", $"{Header},doubt\nt,a,ED,rank,explained,\n");
        new PinnedVerdicts(verdicts, pins, only: ["t"]).Accept();
        Assert.That(folder.Read("pins.csv"), Is.EqualTo($"{Header}\nt,a,ED,rank,explained\nu,a,ED,rank,differs\n"));
    }

    [Test]
    public void A_published_value_that_no_table_holds_is_a_mistake() => Assert.That(
        () => Verdicts(Published, "means,stated,LL,mean_size,6"),
        Throws.Exception.With.Message.EndsWith("cells.csv:2: unknown algorithm 'LL'; choose from GIC, ED, DFS"));

    [Test]
    public void A_changed_pin_is_reported_but_one_on_stand_in_data_is_kept()
    {
        using var folder = new TempFolder();
        const string Header = "id,sample,algorithm,statistic,verdict";
        string pins = folder.Write(
            "pins.csv", $"{Header}\nt,a,ED,rank,reproduced\nt,b,ED,rank,reproduced\nt,c,ED,rank,differs\n");
        folder.Write(
            "run/verdicts.csv",
            $"{Header},doubt\nt,a,ED,rank,differs,\nt,b,ED,rank,inconclusive,{Verdict.StandInDoubt}\n");

        var result = Tool.Run(folder.Root, "check-verdicts", "run", pins);
        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(
            result.Output,
            Does.Contain("t a ED rank: was reproduced, is differs")
                .And.Contain("t c ED rank: was differs, is absent").And.Not.Contain("t b ED"));
        Tool.Run(folder.Root, "check-verdicts", "run", pins, "--accept");
        Assert.That(folder.Read("pins.csv"), Is.EqualTo($"{Header}\nt,a,ED,rank,differs\nt,b,ED,rank,reproduced\n"));
        Assert.That(Tool.Run(folder.Root, "check-verdicts", "run", pins).ExitCode, Is.Zero);
    }

    private static List<CsvRow> Verdicts(string more, string cells, int trials = 1000) =>
        Studies.Rows(Run(Spec + more, cells, trials).Data()["verdicts.csv"], "verdict", "variant", "evidence", "loose");

    private static List<Verdict> Judged(string more, string cells) => Publications.Judge(Run(Spec + more, cells));

    private static FinishedRun Run(string spec, string cells, int trials = 1000) =>
        Publications.Run(spec, cells, trials: trials);
}
