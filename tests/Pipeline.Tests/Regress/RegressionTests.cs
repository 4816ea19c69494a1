using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Diff;
using VcRepro.Pipeline.Regress;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Tests.Regress;

/// <summary>What only a fault in the working tree's own folder can show.</summary>
[Category("Slow")]
public sealed class RegressionTests
{
    private const string Spec = """
        version: 1
        trials: 200
        algorithms: [LR]
        samples: [{id: grids, graphs: [{family: grid, a: 3..4, b: 5}]}]
        tables: [{id: means, kind: mean-size}]
        figures: []
        published: {source: A test, trials: 200, tables: published.csv}

        """;

    [TestCase("results.csv", "mean,variance", "variance,mean", "Files whose numbers differ")]
    [TestCase("times.csv", "grids,", "", "Files whose numbers differ")]
    [TestCase("covers/grids/grid-a=3-b=5.sol", "s vc 15", "s vc 16", "Files that differ")]
    [TestCase("tables/means.md", "LR", "RL", "Files that do not match the manifest")]
    [TestCase("specs/study.yaml", "3..4", "3", "Copies that are not the spec")]
    public void The_files_are_judged_as_they_were_written(string file, string before, string after, string kind)
    {
        using var runs = new TwoRuns();
        runs.Folder.Write($"new/{file}", runs.Folder.Read($"new/{file}").Replace(before, after));
        Assert.That(runs.Compare().Changes.Select(change => change.Kind), Does.Contain(kind));
    }

    [Test]
    public void A_file_of_no_known_kind_is_compared_as_bytes()
    {
        using var runs = new TwoRuns();
        runs.Folder.Write("old/extra.bin", "1");
        runs.Folder.Write("new/extra.bin", "2");
        Assert.That(runs.Compare().Changes, Does.Contain(new Change("Files that differ", "extra.bin")));
    }

    [Test]
    public void A_verdict_that_differs_only_with_other_trials_moved_by_chance()
    {
        using var runs = new TwoRuns(newSeed: 2);
        runs.Folder.Write("new/verdicts.csv", runs.Folder.Read("new/verdicts.csv").Replace(",differs,", ",other,"));
        var regression = runs.Compare();
        Assert.That(regression.Notes, Has.Some.Match("by chance.*is other"));
        Assert.That(regression.Changes.Select(change => change.Kind), Has.None.Contains("Verdicts"));
    }

    [Test]
    public void A_failure_of_an_added_algorithm_counts()
    {
        using var runs = new TwoRuns();
        var run = ComparedRun.Read(runs.Folder["new"]);
        var failure = new Failure(FailureKind.InvalidCover, "none") { SavedGraph = "failures/0.gr" };
        var added = run.Rows[0] with { Algorithm = "mine", Sizes = SizeHistogram.Empty, Failure = failure };

        var regression = new Regression(run, run with { Rows = [.. run.Rows, added] }, RunDiff.FalseAlarmRate, false);
        Assert.That(regression.Failed);
        Assert.That(regression.ToText(all: false), Does.Match("new.failures"));
        Assert.That(regression.ToText(all: false).Split('\n')[0], Does.Contain("mine"));
    }

    [TestCase("a,b|1,2|3,4", "a,b,c|1,2,0|3,4,0", "addition")]
    [TestCase("a,b|1,2", "a,b|0,0|1,2", "addition")]
    [TestCase("a,b|1,2|3,4", "a,b,c|1,2,0|3,5,0", "numbers")]
    [TestCase("a,b|1,2", "a,c,b|1,0,2", "numbers")]
    [TestCase("a,b|1,2", "a,b|1,2|1,2", "numbers")]
    [TestCase("a,b|1,2|1,2", "a,b|1,2|3,4", "numbers")]
    [TestCase("a,b|1,2", "a,b|1,2,3", "numbers")]
    [TestCase("a,b|1,2", "", "numbers")]
    [TestCase("a,b|1,2|3,4", "a,b|3,4|1,2|5,6", "wording addition")]
    [TestCase("a,note|1,Five paths", "a,note|1,5 paths", "wording")]
    [TestCase("a,evidence|1,holds on 5", "a,evidence|1,true of 5", "wording")]
    [TestCase("a,evidence|1,holds on 5", "a,evidence|1,holds on 6", "numbers")]
    public void Rows_differ_in_numbers_in_wording_or_by_an_addition(string old, string @new, string expected)
    {
        static List<string[]> Rows(string text) =>
            [.. text.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(row => row.Split(','))];

        var (numbers, isReworded, hasAdditions) = TableDifference.Between(Rows(old), Rows(@new));
        Assert.That(
            (numbers is not null, isReworded, hasAdditions),
            Is.EqualTo((expected.Contains("numbers"), expected.Contains("wording"), expected.Contains("addition"))));
    }

    private sealed class TwoRuns : IDisposable
    {
        public TwoRuns(ulong newSeed = 1)
        {
            Folder.Write("published.csv", "id,sample,algorithm,statistic,value\nmeans,grids,LR,mean_size,8.50\n");
            var options = new RunOptions { Spec = Folder.Write("study.yaml", Spec), Threads = 1 };
            RunWorkflow.Execute(options with { Out = Folder["old"] }, isQuiet: true);
            RunWorkflow.Execute(options with { Out = Folder["new"], Seed = newSeed }, isQuiet: true);
        }

        public TempFolder Folder { get; } = new();

        public Regression Compare()
        {
            var old = ComparedRun.Read(Folder["old"]);
            var @new = ComparedRun.Read(Folder["new"]);
            var regression = new Regression(old, @new, RunDiff.FalseAlarmRate, strict: false);
            regression.CompareFiles(Study.Load(Folder["study.yaml"]), rerun: () => old);
            return regression;
        }

        public void Dispose() => Folder.Dispose();
    }
}
