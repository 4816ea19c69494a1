using System.Text.RegularExpressions;
using VcRepro.Pipeline.Diff;
using VcRepro.Pipeline.Regress;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Tests.Regress;

/// <summary>A fault in the code is played by an edit to the base's files. The fault study plants real ones.</summary>
[Parallelizable(ParallelScope.All)]
[Category("Slow")]
public sealed class RegressWorkflowTests
{
    private const string Spec = """
        version: 1
        trials: 200
        seed: 1
        description: As it was.
        algorithms: [GIC, LR, ED]
        samples:
          - id: random
            graphs: [{family: gnp, n: 20, p: 0.2, count: 3}]
          - id: grids
            note: Five rows each.
            graphs: [{family: grid, a: 3..4, b: 5}]
        tables: [{id: means, kind: mean-size, samples: [random, grids], algorithms: [GIC, LR]}]
        figures: [{id: bars, kind: histogram, sample: grids, algorithm: LR}]
        published: {source: A test, trials: 200, tables: published.csv}

        """;

    private static readonly string Reseeded = Spec.Replace("seed: 1", "seed: 2");

    private static readonly string[][] Additions =
    [
        ["[GIC, LR, ED]", "[GIC, LR, ED, DFS]"],
        ["count: 3", "count: 4"],
        ["figures: [", "figures: [{id: more, kind: histogram, sample: grids, algorithm: GIC}, "],
        ["samples:\n", "samples:\n  - {id: paths, graphs: [{family: path, n: 5}]}\n"],
        ["published:", "claims: [{id: c, kind: mean-ratio, samples: [grids], algorithm: ED, at_most: 2}]\npublished:"],
    ];

    [TestCase("seed: 1", "seed: 1\n# A remark.", "As written")]
    [TestCase("seed: 1", "seed: 2", "From the base's")]
    public void A_remark_or_other_random_numbers_pass(string before, string after, string how)
    {
        var regression = Regress(Spec.Replace(before, after));
        Assert.That(regression.Failed, Is.False, regression.ToText(all: true));
        Assert.That(regression.Notes, Has.Some.StartsWith(how).And.Some.EndsWith("are the same."));
    }

    [TestCaseSource(nameof(Additions))]
    public void An_addition_passes_and_excuses_only_itself(string before, string after)
    {
        string grown = Spec.ReplaceLineEndings("\n").Replace(before, after);
        var alone = Regress(grown);
        Assert.That(alone.Failed, Is.False, alone.ToText(all: true));
        var reworded = Regress(grown.Replace("As it was.", "As it is."));
        Assert.That(reworded.Changes.Select(change => change.Name), Is.EqualTo(new[] { "index.html", "report.md" }));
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
        var regression = Regress(Spec.Replace(before, after), strict: false);
        string[] lines = regression.ToText(all: false).TrimEnd().Split('\n');
        Assert.That(regression.Failed);
        Assert.That(lines[0], Does.Contain(name).And.EqualTo(lines[^1]));
    }

    [TestCase("results.csv", ",0,0,0,", ",1,0,0,")]
    [TestCase("tables/means.csv", "mean_size,", "mean_size,1")]
    [TestCase("figures/bars.csv", ",1,", ",2,")]
    [TestCase("verdicts.csv", ",8.50,", ",8.51,")]
    [TestCase("times.csv", "fastest-run", "wall-time")]
    [TestCase("manifest.json", "\"quick\"", "\"paper\"")]
    public void Other_numbers_from_the_same_trials_fail_even_beside_equivalent_ones(
        string file, string before, string after)
    {
        foreach (string spec in new[] { Spec, Reseeded })
        {
            var regression = Regress(spec, strict: false, old => Edit(old, file, before, after));
            Assert.That(regression.Changes.Select(change => change.Name), Does.Contain(file));
        }
    }

    [TestCase("tables/means.tex", "tabular")]
    [TestCase("figures/bars.svg", "svg")]
    [TestCase("report.md", "GIC")]
    [TestCase("tables/means.csv", "Five rows")]
    public void Other_wording_fails_only_when_strict(string file, string words)
    {
        bool Fails(bool strict) => Regress(Spec, strict, old => Edit(old, file, words, "other 5")).Failed;
        Assert.That((Fails(strict: true), Fails(strict: false)), Is.EqualTo((true, false)));
    }

    [Test]
    public void Another_build_may_name_itself_on_the_pages()
    {
        void Rename(string old)
        {
            foreach (string file in new[] { "index.html", "report.md", Manifest.FileName })
                Edit(old, file, Manifest.TryRead(old).Commit, "0123abcd");
        }

        Assert.That(Regress(Spec, editBase: Rename).Changes, Is.Empty);
    }

    [Test]
    public void Of_identical_trials_no_verdict_is_put_down_to_chance()
    {
        var regression = Regress(Spec, strict: false, old => Edit(old, "verdicts.csv", ",differs,", ",reproduced,"));
        Assert.That(regression.ToText(all: true), Does.StartWith("Failed. Verdicts that changed: means grids LR"));
        Assert.That(regression.Notes, Has.None.Contains("chance"));
    }

    [Test]
    public void Another_optimum_is_named()
    {
        var regression = Regress(Spec, editBase: old => Edit(old, "results.csv", ",15,22,7,7,", ",15,22,6,6,"));
        Assert.That(regression.Changes.Single().ToString(), Does.Match("grid a=3 b=5 .* was 6 .* is 7"));
    }

    [TestCase("grid a=4 b=5", true)]
    [TestCase("grid a=4 b=5|probes", false)]
    public void Other_seeded_covers_fail_unless_the_probes_saw_the_edit_too(string graphs, bool fails)
    {
        string Edited(string covers) => Regex.Replace(covers, $"(?m)^(LR,.*({graphs}),.*).$", "${1}x");
        var regression = Regress(Spec, editCovers: Edited);
        string[] expected = fails ? ["LR on grid a=4 b=5"] : [];
        Assert.That(regression.Changes.Select(change => change.Name), Is.EqualTo(expected));
    }

    [Test]
    public void The_stages_share_one_false_alarm_rate_and_run_every_edited_version(
        [Values("", "A", "A B")] string editedReadable, [Values("", "B", "C")] string editedKernels,
        [Values] bool early)
    {
        string[] readable = editedReadable.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string[] kernels = editedKernels.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var stages = Stage.Plan(2000, readable, kernels, early);
        var whole = stages.FindAll(stage => stage.FewTrials is null);

        Assert.That(stages.Sum(stage => stage.FalseAlarmRate), Is.EqualTo(RunDiff.FalseAlarmRate).Within(1e-12));
        Assert.That(whole.SelectMany(stage => stage.UncheckedKernels).Distinct(), Is.EquivalentTo(kernels));
        Assert.That(whole[^1].UncheckedKernels.Intersect(readable), Is.Empty);
        Assert.That(stages[0].FewTrials is not null, Is.EqualTo(early && readable is not []));
    }

    private static Regression Regress(
        string newSpec, bool strict = true, Action<string> editBase = null, Func<string, string> editCovers = null)
    {
        using var folder = new TempFolder();
        var folders = new RegressFolders(folder["regress"]);
        folder.Write("published.csv", "id,sample,algorithm,statistic,value\nmeans,grids,LR,mean_size,8.50\n");
        var options = new RunOptions { Spec = folder.Write("study.yaml", Spec), Threads = 1 };
        RunWorkflow.Execute(options with { Out = folders.Base }, isQuiet: true);
        string covers = SeededCovers.Of(Studies.Plan(Study.Load(options.Spec)), new() { MaxDegreeOfParallelism = 1 });
        editBase?.Invoke(folders.Base);

        folder.Write("study.yaml", newSpec);
        var baseRun = new BaseRun(new string('0', 40), folders, editCovers?.Invoke(covers) ?? covers);
        return new RegressWorkflow(baseRun, options, strict, full: false).Execute();
    }

    private static void Edit(string run, string file, string before, string after)
    {
        string path = Path.Combine(run, file);
        string text = File.ReadAllText(path);
        Assert.That(text, Does.Contain(before));
        File.WriteAllText(path, text.Replace(before, after));
    }
}
