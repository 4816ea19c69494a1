using VcRepro.Engine;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Reporting.Tables;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using static VcRepro.Pipeline.Tests.Reporting.InventedResults;

namespace VcRepro.Pipeline.Tests.Reporting;

public class TableNumberTests
{
    // It keeps away the default figures, which ask more of a graph than an invented one has.
    private const string OneFigure = "figures: [{id: f, kind: box-plot, sample: s}]";

    // When all of n differences have one sign, p is 2 / 2ⁿ. Holm multiplies these three by 3, 2 and 1, and then lifts
    // the second to the first.
    [Test]
    public void Pairs_get_their_counts_and_Holms_correction()
    {
        string csv = File("csv", "kind: pairwise",
        [
            .. Series("LR", 110, 110, 110, 110, 110, 110, 110, 110),
            .. Series("GIC", 101, 102, 103, 104, 105, 106, 107, 108),
            .. Series("ED", 110, 110, 110, 110, 110, 120, 130, 140),
        ]);
        Assert.That(csv, Does.StartWith("sample,algorithm,against,wins,ties,losses,p,p_adjusted,better,note\n"));
        Assert.That(Lines(csv, columns: 9), Is.EqualTo(new[]
        {
            "s LR GIC 0 0 8 0.0078125 0.0234375 GIC",
            "s LR ED 3 5 0 0.25 0.25 ",
            "s GIC ED 8 0 0 0.0078125 0.0234375 GIC",
        }));
    }

    // Each difference is a third, up or down, though not to the last bit. So this is a sign test of 4 against 1.
    [Test]
    public void Equal_differences_tie_whatever_the_sizes()
    {
        int[] sizes = [100, 127, 128, 1000, 70_000];
        var lower = sizes.Select((size, i) => Row(Fixed(i), "LR", size, size, i == 0 ? size + 2 : size));
        var higher = sizes.Select((size, i) => Row(Fixed(i), "ED", size, size, size + 1));
        string csv = File("csv", "kind: pairwise", [.. lower, .. higher]);
        Assert.That(Lines(csv, columns: 7).Single(), Is.EqualTo("s LR ED 4 0 1 0.375"));
    }

    [TestCase(5, "cannot separate LR and ED")]
    [TestCase(6, "LR finds the smallest covers")]
    public void A_winner_needs_the_paired_test(int graphs, string lead)
    {
        var all = Enumerable.Range(0, graphs).Select(Fixed).ToList();
        Result[] results = [.. all.Select(g => Row(g, "LR", 100, 100)), .. all.Select(g => Row(g, "ED", 200, 200))];
        Assert.That(Winners.Of(View(OneFigure, results)).Single().Lead, Does.Contain(lead));
    }

    // LR's trials are 100, 130 and 160. Of the three pairs, two hold the first and one has 130 as its best.
    [TestCase("mean-size", "130.00 120.00", "110.00 120.00")]
    [TestCase("rank", "2 1", "1 2")]
    [TestCase("error-range", "30 20 30 20", "10 20 10 20")]
    [TestCase("time", "1000 1000 1000 1000", "2000 2000 2000 2000")]
    public void The_best_of_k_can_turn_a_table(string kind, string ofMeans, string ofBest)
    {
        Result[] results = [Row(Fixed(1), "LR", 100, 130, 160), Row(Fixed(1), "ED", 120, 120)];
        results = [.. results.Select(result => result with { Seconds = 1 })];
        Assert.That(Values(File("csv", $"kind: {kind}", results)), Is.EqualTo(ofMeans));
        string best = File("csv", $"kind: {kind}, best_of: 2", results);
        Assert.That(Values(best), Is.EqualTo(ofBest));
        Assert.That(best, Does.Contain("expected best of 2 trials"));
    }

    [TestCase("tables: [{id: t, kind: rank, best_of: 601}]", "best_of is 601, but GIC runs only 600 trials")]
    [TestCase("figures: [{id: f, kind: performance-profile, best_of: 601}]", "best_of is 601")]
    [TestCase("programs: [{id: p, command: x, trials: 3}]\ntables: [{id: t, kind: rank, algorithms: p, best_of: 4}]",
        "p runs only 3 trials")]
    [TestCase("tables: [{id: t, kind: variance-range, best_of: 2}]", "variance-range cannot have best_of")]
    [TestCase("tables: [{id: t, kind: pairwise, algorithms: LR}]", "needs at least two algorithms")]
    [TestCase("tables: [{id: t, kind: per-graph, columns: [median]}]", "unknown column 'median'; choose from best")]
    [TestCase("tables: [{id: t, kind: per-graph, columns: [sd, sd]}]", "each only once")]
    [TestCase("figures: [{id: f, kind: performance-profile, sample: grids, samples: random}]", "not both")]
    public void A_mistake_is_refused_before_any_trial(string items, string message) =>
        Assert.That(
            () => Studies.Plan(Studies.Parse(Studies.Small + items)),
            Throws.TypeOf<InputException>().With.Message.Contains(message).And.Message.Contains("study.yaml:"));

    [Test]
    public void Each_graph_gets_a_row_with_the_best_in_bold()
    {
        Result[] results =
        [
            Row(Fixed(1), "LR", 100, 100, 106) with { Seconds = 0.0015 }, Row(Open(2), "LR", 99, 99),
            Row(Fixed(1), "ED", 101), Row(Open(2), "ED"),
        ];
        const string Keys = "kind: per-graph, columns: [best, mean, sd, ratio, hits, time]";
        Assert.That(Lines(File("csv", Keys, results), columns: 18), Is.EqualTo(new[]
        {
            "s file1 200 300 100 100 100 102 3.464102 1.02 2 1.50 101 101  1.01 0 ",
            "s file2 200 300  99 99 99 0 1 2  failed failed failed failed failed failed",
        }));
        string markdown = File("md", "kind: per-graph", results);
        Assert.That(markdown, Does.Contain("| Opt. | LR best | LR mean | ED best | ED mean |"));
        Assert.That(markdown, Does.Contain("| 100 | **100** | 102.00 | 101 | **101.00** |"));
        Assert.That(markdown, Does.Contain("| ≤ 99 | **99** | **99.00** | timeout | – |"));
    }

    [Test]
    public void After_a_failure_all_means_are_over_the_same_graphs_and_say_so()
    {
        Result[] results =
            [.. Series("LR", 110, 120, 190), .. Series("ED", 130, 140, null), .. Series("GIC", null, null, null)];
        string csv = File("csv", "kind: mean-size", results);
        Assert.That(Values(csv), Is.EqualTo("115.00 135.00 failed 3 2 0"));
        foreach (string format in new[] { "csv", "md", "tex" })
            Assert.That(
                File(format, "kind: mean-size", results),
                Does.Contain("solved").And.Contain("leave out GIC, and are over the 2 of 3 graphs"));
        var finding = Winners.Of(View(OneFigure, results)).Single();
        Assert.That(finding.Details, Does.Contain("115.00").And.Contain("2 of 3"));
    }

    [Test]
    public void Without_a_common_graph_the_algorithm_that_finished_fewest_gives_way()
    {
        Result[] results =
            [.. Series("LR", null, null, 150), .. Series("ED", 130, 140, null), .. Series("GIC", 100, 110, 120)];
        Assert.That(Values(File("csv", "kind: mean-size", results)), Is.EqualTo("failed 135.00 105.00 1 2 3"));
    }

    [Test]
    public void Every_kind_is_written_when_nothing_finished(
        [Values("summary", "rank", "time", "error-range", "variance-range", "pairwise", "per-graph")] string kind) =>
        Assert.That(
            File("tex", $"kind: {kind}", [Row(Fixed(1), "LR"), Row(Fixed(1), "ED")]),
            Does.Contain("LR failed on 1 graph").And.Not.Contain("NaN"));

    private static string File(string extension, string keys, Result[] results)
    {
        var run = View($"tables: [{{id: t, {keys}}}]\n{OneFigure}", results);
        return TableFiles.Of((TableSpec)run.Items[0], run).Single(file => file.Path == $"tables/t.{extension}").Text;
    }

    private static IEnumerable<string> Lines(string csv, int columns) =>
        csv.TrimEnd().Split('\n').Skip(1).Select(line => string.Join(' ', line.Split(',')[..columns]));

    private static string Values(string csv) =>
        string.Join(' ', Studies.Rows(csv, "value").Select(row => row["value"]));
}
