using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Storage;

/// <summary>
/// Every release must open what earlier ones stored in format 1. Never regenerate the files in <c>Fixtures</c>.
/// </summary>
[TestFixture("format-1", 6)]
[TestFixture("release-16e1d28", 19)]
[TestFixture("release-8d1dadc", 4)]
[Category("Slow")]
public class FormatOneTests(string release, int comparisons)
{
    private TempFolder folder;

    [SetUp]
    public void CopyFixture()
    {
        folder = new();
        string fixture = TestPaths.Repo("tests", "Pipeline.Tests", "Fixtures", release);
        foreach (string file in Directory.GetFiles(fixture, "*", SearchOption.AllDirectories))
            File.Copy(file, folder.Write(Path.GetRelativePath(fixture, file), ""), overwrite: true);
    }

    [TearDown]
    public void Delete() => folder.Dispose();

    [Test]
    public void Its_spec_runs_into_its_run_folder_and_agrees_with_it()
    {
        Assume.That(!OperatingSystem.IsWindows() || !File.Exists(folder["all.sh"]), "Its program needs a POSIX shell.");
        folder.Write("before/results.csv", folder.Read("run/results.csv"));
        var stored = Outline("run");
        var run = Tool.Run(folder.Root, "run", "study.yaml", "--out", "run");
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(run.Error, Does.Not.Contain("warning"));
        Assert.That(Outline("run"), Is.SupersetOf(stored));
        var diff = Tool.Run(folder.Root, "diff", "before", "run");
        Assert.That(diff.ExitCode, Is.Zero, diff.Output);
        Assert.That(diff.Output, Does.StartWith($"{comparisons} comparisons").And.Not.Contain("Not compared"));
    }

    [Test]
    public void Its_shards_merge_into_its_results()
    {
        var merge = Tool.Run(folder.Root, "merge", "shard-0", "shard-1", "--out", "merged");
        Assert.That(merge.ExitCode, Is.Zero, merge.Error);
        Assert.That(Outline("merged"), Is.SupersetOf(Outline("run")));
        Assert.That(
            ResultsCsv.Read("merged", folder.Read("merged/results.csv")),
            Is.EqualTo(ResultsCsv.Read("run", folder.Read("run/results.csv"))));
    }

    /// <summary>What must be kept: each file, each column in its place, and each value that is judged.</summary>
    private List<string> Outline(string run)
    {
        var files = Manifest.TryRead(folder[run]).Files.Keys;
        var columns = files.Where(file => file.EndsWith(".csv", StringComparison.Ordinal)).SelectMany(
            file => File.ReadLines(folder[$"{run}/{file}"]).First().Split(',').Index(),
            (file, column) => $"{file} {column}");
        string[] keys = ["id", "sample", "algorithm", "statistic", "published"];
        var judged = Studies.Rows(folder.Read($"{run}/verdicts.csv"), keys)
            .Select(row => string.Join(' ', keys.Select(key => row[key])));
        return [.. files, .. columns, .. judged.Distinct()];
    }
}
