using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Tests.Storage;

/// <summary>
/// Every release must open what version 1 stored. Never regenerate the files in <c>Fixtures/format-1</c>.
/// </summary>
public class FormatOneTests
{
    private TempFolder folder;

    [SetUp]
    public void CopyFixture()
    {
        folder = new();
        string fixture = TestPaths.Repo("tests", "Pipeline.Tests", "Fixtures", "format-1");
        foreach (string file in Directory.GetFiles(fixture, "*", SearchOption.AllDirectories))
            File.Copy(file, folder.Write(Path.GetRelativePath(fixture, file), ""), overwrite: true);
    }

    [TearDown]
    public void Delete() => folder.Dispose();

    [Test]
    public void Its_spec_runs_into_its_run_folder_and_agrees_with_it()
    {
        folder.Write("before/results.csv", folder.Read("run/results.csv"));
        var run = Tool.Run(folder.Root, "run", "study.yaml", "--out", "run");
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(run.Error, Does.Not.Contain("warning"));
        var diff = Tool.Run(folder.Root, "diff", "before", "run");
        Assert.That(diff.ExitCode, Is.Zero, diff.Output);
        Assert.That(diff.Output, Does.StartWith("6 comparisons").And.Not.Contain("Not compared"));
    }

    [Test]
    public void Its_shards_merge_into_its_results()
    {
        Assert.That(Tool.Run(folder.Root, "merge", "shard-0", "shard-1", "--out", "merged").ExitCode, Is.Zero);
        Assert.That(
            ResultsCsv.Read("merged", folder.Read("merged/results.csv")),
            Is.EqualTo(ResultsCsv.Read("run", folder.Read("run/results.csv"))));
    }
}
