using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Diff;
using VcRepro.Pipeline.Regress;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Tests.Regress;

/// <summary>A fault in the code is played by an edit to the base's files. The fault study plants real ones.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class RegressionTests
{
    private const string Spec = """
        version: 1
        trials: 200
        seed: 1
        algorithms: [GIC, LR, ED]
        samples:
          - id: random
            graphs: [{family: gnp, n: 20, p: 0.2, count: 3}]
          - id: grids
            graphs: [{family: grid, a: 3..4, b: 5}]
        tables: [{id: means, kind: mean-size, samples: [random, grids], algorithms: [GIC, LR]}]
        figures: [{id: bars, kind: histogram, sample: grids, algorithm: LR}]
        published: {source: A test, trials: 200, tables: published.csv}

        """;

    [TestCase("seed: 1", "seed: 1 # A remark.")]
    [TestCase("seed: 1", "seed: 2")]
    [TestCase("[GIC, LR, ED]", "[GIC, LR, ED, DFS]")]
    [TestCase("count: 3", "count: 4")]
    [TestCase("figures: [", "figures: [{id: more, kind: histogram, sample: grids, algorithm: GIC}, ")]
    public void Other_random_numbers_and_additions_pass(string before, string after)
    {
        var regression = Compare(Spec.Replace(before, after));
        Assert.That(regression.Failed, Is.False, regression.ToText(all: true));
        Assert.That(regression.Diff.Comparisons, Is.Not.Empty);
    }

    [TestCase("p: 0.2", "p: 0.22", "Graphs that are missing: gnp n=20 p=0.2 #1")]
    [TestCase("seed: 1", "graph_seed: 2", "Graphs that differ: gnp n=20 p=0.2 #1")]
    [TestCase("[GIC, LR, ED]", "[GIC, LR]", "Algorithms that are missing: ED")]
    [TestCase("3..4", "4", "grid a=3 b=5")]
    [TestCase("algorithms: [GIC, LR]}", "algorithms: [LR]}", "tables/means.csv")]
    [TestCase("trials: 200\nseed", "trials: 100\nseed", "100 in place of 200")]
    [TestCase("id: bars", "id: other", "figures/bars.")]
    public void What_is_missing_or_different_fails_and_is_named_first_and_last(string before, string after, string name)
    {
        var regression = Compare(Spec.Replace(before, after), strict: false);
        string[] lines = regression.ToText(all: false).TrimEnd().Split('\n');
        Assert.That(regression.Failed);
        Assert.That(lines[0], Does.Contain(name).And.EqualTo(lines[^1]));
    }

    [TestCase("results.csv", ",0,0,0,", ",1,0,0,")]
    [TestCase("tables/means.csv", "mean_size,", "mean_size,1")]
    [TestCase("figures/bars.csv", ",1,", ",2,")]
    [TestCase("verdicts.csv", ",8.50,", ",8.51,")]
    public void Other_numbers_from_the_same_trials_fail_even_beside_equivalent_ones(
        string file, string before, string after)
    {
        foreach (string spec in new[] { Spec, Spec.Replace("seed: 1", "seed: 2") })
        {
            var regression = Compare(spec, strict: false, old => Edited(old, file, before, after));
            Assert.That(regression.Changes.Select(change => change.Name), Does.Contain(file));
        }
    }

    [TestCase("tables/means.tex", "hline")]
    [TestCase("figures/bars.svg", "svg")]
    [TestCase("report.md", "GIC")]
    public void Other_wording_fails_only_when_strict(string file, string word)
    {
        bool Fails(bool strict) => Compare(Spec, strict, old => Edited(old, file, word, "other")).Failed;
        Assert.That((Fails(strict: true), Fails(strict: false)), Is.EqualTo((true, false)));
    }

    [Test]
    public void A_verdict_that_chance_moved_is_a_note_but_one_that_a_rule_moved_is_a_change()
    {
        ComparedRun Flipped(ComparedRun run) => Edited(run, "verdicts.csv", run.Verdicts().Values.Single(), "other");

        var byChance = Compare(Spec.Replace("seed: 1", "seed: 2"), editNew: Flipped);
        Assert.That(byChance.Failed, Is.False);
        Assert.That(byChance.ToMarkdown(all: false), Does.Contain("is other"));
        Assert.That(Compare(Spec, editOld: Flipped).ToText(all: false).Split('\n')[0], Does.Contain("means grids LR"));
    }

    [Test]
    public void Another_optimum_is_named()
    {
        var regression = Compare(Spec, editOld: old => old with
        {
            Rows = old.Rows.ConvertAll(row => row.Graph.Vertices == 15
                ? row with { Graph = row.Graph with { Optimum = row.Graph.Optimum with { Lower = 6, Upper = 6 } } }
                : row),
        });
        Assert.That(regression.Changes.Single().ToString(), Does.Match("grid a=3 b=5 .* was 6 .* is 7"));
    }

    [Test]
    public void A_failure_of_an_added_algorithm_counts()
    {
        var failure = new Failure(FailureKind.InvalidCover, "none") { SavedGraph = "failures/0.gr" };
        var regression = Compare(Spec, strict: false, editNew: run =>
        {
            var added = run.Rows[0] with { Algorithm = "mine", Sizes = SizeHistogram.Empty, Failure = failure };
            return run with { Rows = [.. run.Rows, added] };
        });
        Assert.That(regression.Failed);
        Assert.That(regression.ToText(all: false), Does.Contain(Path.Combine("new", "failures")));
        Assert.That(regression.ToText(all: false).Split('\n')[0], Does.Contain("mine"));
    }

    [Test]
    public void The_looks_share_one_false_alarm_rate_and_run_every_edited_version(
        [Values("", "A", "A B")] string editedReadable, [Values("", "B", "C")] string editedKernels,
        [Values] bool early)
    {
        string[] readable = editedReadable.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string[] kernels = editedKernels.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var looks = Look.Plan(2000, readable, kernels, early);
        var whole = looks.FindAll(look => look.FewTrials is null);

        Assert.That(looks.Sum(look => look.FalseAlarmRate), Is.EqualTo(RunDiff.FalseAlarmRate).Within(1e-12));
        Assert.That(whole.SelectMany(look => look.UncheckedKernels).Distinct(), Is.EquivalentTo(kernels));
        Assert.That(whole[^1].UncheckedKernels.Intersect(readable), Is.Empty);
        Assert.That(looks[0].FewTrials is not null, Is.EqualTo(early && readable is not []));
    }

    private static Regression Compare(
        string newSpec, bool strict = true,
        Func<ComparedRun, ComparedRun> editOld = null, Func<ComparedRun, ComparedRun> editNew = null)
    {
        using var folder = new TempFolder();
        folder.Write("published.csv", "id,sample,algorithm,statistic,value\nmeans,grids,LR,mean_size,8.50\n");
        ComparedRun Run(string spec, string name)
        {
            var options = new RunOptions { Spec = folder.Write("study.yaml", spec), Out = folder[name] };
            RunWorkflow.Execute(options with { Threads = 1 }, isQuiet: true);
            return ComparedRun.Read(folder[name]);
        }

        var old = Run(Spec, "old");
        var @new = Run(newSpec, "new");
        var regression = new Regression(
            editOld?.Invoke(old) ?? old, editNew?.Invoke(@new) ?? @new, RunDiff.FalseAlarmRate, strict);
        regression.CompareOutputs(Study.Load(folder["study.yaml"]));
        return regression;
    }

    private static ComparedRun Edited(ComparedRun run, string file, string before, string after)
    {
        string path = Path.Combine(run.Folder, file);
        string text = File.ReadAllText(path);
        Assert.That(text, Does.Contain(before));
        File.WriteAllText(path, text.Replace(before, after));
        run.Manifest.Files[file] = Checksum.Sha256OfFile(path);
        return run;
    }
}
