using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Diff;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Results;
using static VcRepro.Pipeline.Tests.Diff.Rows;

namespace VcRepro.Pipeline.Tests.Diff;

[Category("Slow")]
public class RunDiffTests
{
    private static readonly Graph[] Sparse = Graphs("gnp", 20, 40, 0.1);
    private static readonly Algorithm LR = AlgorithmRegistry.Get("LR");

    private static DiffVerdict Verdict(Result[] old, Result[] @new) =>
        RunDiff.Compare(old, @new).Comparisons.Single().Verdict;

    // At a false alarm rate of 1%, the next three fail by chance at most once in 100 seeds each.
    [Test]
    public void Another_seed_is_equivalent()
    {
        Result[] Run(int seed) =>
            [.. AlgorithmRegistry.Standard.SelectMany(algorithm => Simulate(Sparse, algorithm, 300, seed))];
        Assert.That(
            RunDiff.Compare(Run(1), Run(1)).Comparisons.Select(c => c.Verdict),
            Is.All.EqualTo(DiffVerdict.Identical));
        Assert.That(RunDiff.Compare(Run(1), Run(2)).Comparisons.Select(c => c.Verdict),
            Has.Exactly(8).EqualTo(DiffVerdict.Equivalent));
    }

    [Test]
    public void More_trials_of_the_same_seed_are_equivalent() =>
        Assert.That(
            Verdict(Simulate(Sparse, LR, 50, 1), Simulate(Sparse, LR, 2000, 1)),
            Is.EqualTo(DiffVerdict.Equivalent));

    [TestCase(1, 1), TestCase(3, 3), TestCase(2, 40)]
    public void Thousands_of_thin_histograms_are_equivalent(int oldTrials, int newTrials)
    {
        var graphs = Graphs("gnp", 4000, 14, 0.3);
        Assert.That(Verdict(Simulate(graphs, LR, oldTrials, 1), Simulate(graphs, LR, newTrials, 2)),
            Is.EqualTo(DiffVerdict.Equivalent));
    }

    // LR leaves only the centre of a star uncovered once in n trials. At 1%, 300 pairs pass 9 alarms once in 1,000
    // seeds.
    [TestCase(1, 1), TestCase(5, 5), TestCase(3, 300), TestCase(300, 3), TestCase(100, 100)]
    public void Heavy_tails_raise_few_false_alarms(int oldTrials, int newTrials)
    {
        Graph[] graphs =
            [.. Graphs("star", 1, 60), .. Graphs("complete-bipartite", 1, 4), .. Graphs("avis-imamura", 1, 5)];
        int alarms = Enumerable.Range(0, 300).Count(pair => RunDiff
            .Compare(Simulate(graphs, LR, oldTrials, 2 * pair), Simulate(graphs, LR, newTrials, 2 * pair + 1))
                .Comparisons[0].Moved);
        Assert.That(alarms, Is.AtMost(9));
    }

    [TestCaseSource(typeof(WrongAlgorithms), nameof(WrongAlgorithms.All))]
    public void A_subtle_fault_is_seen(WrongAlgorithm wrong)
    {
        Graph[] graphs = [.. Sparse, .. Graphs("grid", 1, 6, 6), .. Graphs("path", 1, 60)];
        var right = AlgorithmRegistry.Get(wrong.Algorithm.Id);
        Assert.That(Verdict(Simulate(graphs, right, 5000, 1), Simulate(graphs, wrong.Algorithm, 5000, 2)),
            Is.GreaterThan(DiffVerdict.Equivalent));
    }

    [Test]
    public void Pruning_is_better_and_its_removal_worse()
    {
        var plain = Simulate(Sparse, AlgorithmRegistry.Get("ED"), 20, 1);
        Result[] pruned =
            [
                .. Simulate(Sparse, AlgorithmRegistry.Get("ED+prune"), 20, 1)
                    .Select(row => row with { Algorithm = "ED" }),
            ];
        Assert.That(
            (Verdict(plain, pruned), Verdict(pruned, plain)),
            Is.EqualTo((DiffVerdict.Better, DiffVerdict.Worse)));
        Assert.That(
            (RunDiff.Compare(plain, pruned).HasRegression, RunDiff.Compare(pruned, plain).HasRegression),
            Is.EqualTo((false, true)));
    }

    [TestCase("9:300 10:400 11:300", "9:200 10:600 11:200", Description = "Another spread")]
    [TestCase("10:5000", "5:40 10:4920 15:40", Description = "Rare outliers")]
    [TestCase("0:10 20:10", "10:2000", Description = "Only the short run varies")]
    public void The_same_mean_with_another_shape_is_changed(string old, string @new) =>
        Assert.That(Verdict([Row(1, old)], [Row(1, @new)]), Is.EqualTo(DiffVerdict.Changed));

    // None of 400 old trials has a size that an eighth of the new ones have. That is too unlikely to be summed.
    [Test]
    public void Large_shifts_that_cancel_are_changed()
    {
        Result[] old = [Row(1, "10:400"), Row(2, "9:400")];
        Result[] @new = [Row(1, "9:441 10:3159"), Row(2, "9:3159 10:441")];
        Assert.That(Verdict(old, @new), Is.EqualTo(DiffVerdict.Changed));
    }

    [Test]
    public void Small_shifts_that_cancel_are_changed()
    {
        Result[] Run(int graphs, int phase) =>
            [.. Enumerable.Range(0, graphs).Select(g => Row(g, g % 2 == phase ? "9:56 10:44" : "9:44 10:56"))];
        Assert.That(Verdict(Run(2, 0), Run(2, 1)), Is.EqualTo(DiffVerdict.Equivalent));
        Assert.That(Verdict(Run(100, 0), Run(100, 1)), Is.EqualTo(DiffVerdict.Changed));
    }

    [Test]
    public void One_graph_among_thousands_is_seen_and_named()
    {
        Result[] old = [.. Enumerable.Range(0, 3000).Select(g => Row(g, "9:51 10:49"))];
        Result[] @new = [.. Enumerable.Range(0, 3000).Select(g => Row(g, g == 77 ? "1:50 18:50" : "9:50 10:50"))];
        var comparison = RunDiff.Compare(old, @new).Comparisons.Single();
        Assert.That((comparison.Moved, comparison.MovedMost(1).Single().Name), Is.EqualTo((true, "g77")));
    }

    [Test]
    public void A_repeated_graph_is_one_piece_of_evidence()
    {
        Result[] Run(string sizes, Func<int, int> graph) =>
            [.. Enumerable.Range(0, 50).Select(g => Row(graph(g), sizes))];
        Assert.That(Verdict(Run("9:55 10:45", _ => 1), Run("9:45 10:55", _ => 1)), Is.EqualTo(DiffVerdict.Equivalent));
        Assert.That(Verdict(Run("9:55 10:45", g => g), Run("9:45 10:55", g => g)), Is.EqualTo(DiffVerdict.Worse));
    }

    [Test]
    public void The_false_alarm_rate_is_shared_among_all_comparisons()
    {
        Result[] Run(string sizes, int others) =>
            [Row(1, sizes), .. Enumerable.Range(0, others).Select(a => Row(1, "9:9", algorithm: $"{a}"))];
        Assert.That(RunDiff.Compare(Run("9:545 10:455", 0), Run("9:455 10:545", 0)).HasRegression, Is.True);
        Assert.That(RunDiff.Compare(Run("9:545 10:455", 500), Run("9:455 10:545", 500)).HasRegression, Is.False);
    }

    [Test]
    public void Names_do_not_matter()
    {
        var renamed = Row(1, "9:5", sample: "t");
        var diff = RunDiff.Compare([Row(1, "9:5")], [renamed with { Graph = renamed.Graph with { Name = "other" } }]);
        Assert.That((diff.Comparisons.Single().Verdict, diff.Omissions.Count), Is.EqualTo((DiffVerdict.Identical, 0)));
    }

    [Test]
    public void Whatever_is_not_compared_is_listed()
    {
        var diff = RunDiff.Compare(
            [Row(1, "9:5"), Row(2, "9:5"), Row(3, "9:5"), Row(1, "9:5", algorithm: "B"), Row(3, "9:5", algorithm: "B")],
            [Row(1, "9:5"), Row(3, "") with { Failure = new(FailureKind.Crash, "1") },
                Row(4, "9:5"), Row(1, "9:5", algorithm: "B"),
                Row(1, "9:5", algorithm: "C")]);
        Assert.That(diff.Comparisons.Select(comparison => comparison.Pairs.Single().Name), Is.EqualTo(["g1", "g1"]));
        Assert.That(Text(diff), Does.EndWith("""
            - Graphs of s only in the old run: g2
            - B on s only in the old run: g3
            - A on s failed in the new run: g3 (crash: 1)
            - Graphs of s only in the new run: g4
            - Algorithms only in the new run: C

            """));
    }

    [Test]
    public void One_trial_admits_that_it_shows_nothing() =>
        Assert.That(Text(RunDiff.Compare([Row(1, "9:1")], [Row(1, "90:1")])),
            Does.Contain("equivalent").And.Contain("too few trials"));

    [Test]
    public void An_algorithm_that_starts_to_fail_fails_the_diff()
    {
        var (working, broken) = (Row(1, "9:99"), Row(1, "") with { Failure = new(FailureKind.Crash, "1") });
        Assert.That(RunDiff.Compare([working], [broken]).HasRegression);
        Assert.That(Text(RunDiff.Compare([working], [broken])), Does.Contain("1 new failure."));
        Assert.That(RunDiff.Compare([broken], [working]).HasRegression, Is.False);
    }

    [Test]
    public void A_result_that_now_contradicts_a_theorem_is_a_regression_though_its_sizes_are_identical()
    {
        var sound = Row(1, "9:99");
        var absurd = sound with { Failure = new(FailureKind.ContradictsTheorem, "too small") };
        var diff = RunDiff.Compare([sound], [absurd]);
        Assert.That(diff.HasRegression);
        Assert.That(Text(diff), Does.Contain("- A on g1: contradicts a theorem: too small"));
        Assert.That(RunDiff.Compare([absurd], [absurd]).HasRegression, Is.False);
    }

    [Test]
    public void What_moved_is_listed_and_the_rest_is_one_line()
    {
        var same = Row(1, "9:99", algorithm: "steady");
        var diff = RunDiff.Compare([same, Row(1, "9:99")], [same, Row(1, "10:99")]);
        Assert.That(Markdown(diff), Does.Contain("| A | worse |").And.Contain("1 did not move"));
        Assert.That(Markdown(diff), Does.Not.Contain("steady"));
        Assert.That(Markdown(diff, all: true), Does.Match(@"\| A \| worse \|.*\n.*\| steady \| identical \|"));
    }

    [Test]
    public void Names_stay_text()
    {
        const string Sample = "a|<b>\n\e[1m";
        var diff = RunDiff.Compare([Row(1, "9:99", Sample)], [Row(1, "10:99", Sample), Row(2, "9:1", Sample)]);
        Assert.That(
            Markdown(diff),
            Does.Contain("| a\\|&lt;b&gt; \uFFFD\\[1m | A | worse |").And.Not.Contain("<b>"));
        Assert.That(Text(diff).ToCharArray(), Has.None.EqualTo('\e'));
    }

    private static string Text(RunDiff diff) => new DiffText(all: false, markdown: false).Of(diff);

    private static string Markdown(RunDiff diff, bool all = false) => new DiffText(all, markdown: true).Of(diff);
}
