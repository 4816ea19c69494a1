using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Tests.Verdicts;

/// <summary>The paper's path and number of trials. The seeded run had a false-alarm rate of 0.1%.</summary>
public class TheoremsTests
{
    private const int Trials = 10_000, Optimum = 500;

    private const string Spec = """
        version: 1
        algorithms: &all [GIC, DFS, LL, LR, MDG, ED]
        samples: [{id: s, graphs: [{family: path, n: [1000, 10]}]}]
        tables: [{id: t, kind: theorems, expectations: {ED: Theorem 8}, limits: {ED: Theorem 14}}]
        claims: [{id: c, samples: s, kind: path-formulas, algorithms: *all}]
        """;

    private static readonly string[] Algorithms = ["GIC", "DFS", "LL", "LR", "MDG", "ED"];
    private static readonly Lazy<FinishedRun> Run = new(() => Publications.Run(Spec, trials: Trials));

    private static double StatedBias =>
        PathTest.OfLongest([.. Algorithms.Select(id => new RunResults(Run.Value.Results)["s", id])])
            .Max(test => test.BiasCaught);

    [Test]
    public void Each_expectation_and_each_limit_has_a_row_that_agrees()
    {
        double e = Math.Exp(-2);
        var rows = Rows(Run.Value);
        double[] firstMeans = [500, 998 + 2 / 1000.0, 1999 / 3.0];
        double[] limits = [1, 2, 4.0 / 3, 1 + e, 1 + e, 2 - 2 * e];
        Assert.That(rows.Select(row => row["algorithm"]), Is.EqualTo(Algorithms.Concat(Algorithms)));
        Assert.That(rows[..3].Select(row => row.Real("exact")), Is.EqualTo(firstMeans).Within(1e-6));
        Assert.That(rows[6..].Select(row => row.Real("exact")), Is.EqualTo(limits).Within(1e-6));
        Assert.That((rows[5]["theorem"], rows[11]["theorem"]), Is.EqualTo(("Theorem 8", "Theorem 14")));
        Assert.That(rows.Select(row => row["agrees"]), Has.All.EqualTo("yes"));
        Assert.That(Run.Value.Outputs().Summary.Findings.First().Lead, Is.EqualTo("The theorems hold."));
    }

    // DFS covers 998 or 999 of the 1,000 vertices, so no honest measurement can show its limit of 2.
    [Test]
    public void A_measured_ratio_holds_no_correction()
    {
        var dfs = Rows(Run.Value)[7];
        Assert.That((dfs.Real("measured"), dfs.Real("correction")), Is.EqualTo((1.996, 0.004)).Within(1e-4));
    }

    [Test]
    public void The_bias_that_is_said_to_be_caught_is_under_two_thousandths() =>
        Assert.That(StatedBias, Is.InRange(0.0005, 0.002));

    // By the stated power, each of these had at least 99 chances in 100.
    [Test]
    public void That_bias_is_caught_in_any_algorithm(
        [ValueSource(nameof(Algorithms))] string id, [Values(-1, 1)] int sign)
    {
        var run = Biased(id, sign * StatedBias * Optimum);
        Assert.That(Publications.Judge(run).Single().Ruling, Is.EqualTo(Ruling.Differs));
        var failing = Rows(run).Where(row => row["agrees"] is "no");
        Assert.That(failing.Select(row => row["algorithm"]), Is.EqualTo(new[] { id, id }));
        Assert.That(run.Outputs().Summary.Findings.First().Lead, Does.Contain("contradict"));
    }

    [Test]
    public void A_few_trials_confirm_no_theorem()
    {
        var run = Publications.Run(Spec, trials: 1);
        Assert.That(Rows(run).Select(row => row["agrees"]), Has.All.EqualTo("not judged"));
        Assert.That(run.Outputs().Summary.Findings.First().Lead, Does.Contain("cannot tell"));
    }

    private static List<CsvRow> Rows(FinishedRun run) => Studies.Rows(
        run.Data()["tables/t.csv"], "theorem", "algorithm", "exact", "measured", "correction", "margin", "agrees");

    /// <summary>As if the algorithm erred by one vertex on an evenly spread share of its trials.</summary>
    private static FinishedRun Biased(string id, double share)
    {
        Result Shifted(Result result)
        {
            int[] sizes = [.. result.Sizes.Bins.SelectMany(bin => Enumerable.Repeat(bin.Size, (int)bin.Count))];
            var shifted = sizes.Select((size, trial) => size + (int)((trial + 1) * share) - (int)(trial * share));
            return result with { Sizes = SizeHistogram.FromCounts(shifted.Select(size => (size, 1L))) };
        }

        var results = Run.Value.Results.Select(result => result.Algorithm == id ? Shifted(result) : result);
        return Run.Value with { Results = [.. results] };
    }
}
