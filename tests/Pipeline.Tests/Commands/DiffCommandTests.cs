using VcRepro.Pipeline.Results;
using static VcRepro.Pipeline.Tests.Diff.Rows;

namespace VcRepro.Pipeline.Tests.Commands;

[Category("Slow")]
public class DiffCommandTests
{
    private static ToolResult Diff(string newCsv, params string[] arguments)
    {
        using var folder = new TempFolder();
        folder.Write("old/results.csv", ResultsCsv.Write([Row(1, "10:100")]));
        folder.Write("new/results.csv", newCsv);
        return Tool.Run(folder.Root, ["diff", .. arguments]);
    }

    [TestCase("10:100", "identical", 0)]
    [TestCase("10:99 11:1", "equivalent", 0)]
    [TestCase("9:100", "better", 0)]
    [TestCase("11:100", "worse", 1)]
    [TestCase("9:50 11:50", "changed", 1)]
    public void The_verdict_sets_the_exit_code(string sizes, string verdict, int exitCode)
    {
        var result = Diff(ResultsCsv.Write([Row(1, sizes)]), "old", "new", "--markdown", "--all");
        Assert.That(result.Output, Does.Contain($"| s | A | {verdict} |"));
        Assert.That((result.ExitCode, result.Error), Is.EqualTo((exitCode, "")));
    }

    [TestCase("10:99 11:1", 0)]
    [TestCase("9:100", 1)]
    public void Strict_fails_on_better_but_not_on_equivalent(string sizes, int exitCode) => Assert.That(
        Diff(ResultsCsv.Write([Row(1, sizes)]), "old", "new", "--strict").ExitCode, Is.EqualTo(exitCode));

    [TestCase(1, "10:1", "nowhere", "nowhere: this is not the folder of a run")]
    [TestCase(2, "10:1", "new", "no results for the same algorithm on the same graph")]
    [TestCase(1, "10:3000000000", "new", "more trials than the limit")]
    public void Runs_that_cannot_be_compared_are_refused(int graph, string sizes, string folder, string message)
    {
        var result = Diff(ResultsCsv.Write([Row(graph, sizes)]), "old", folder);
        Assert.That(result.Error, Does.Contain(message));
        Assert.That(result.ExitCode, Is.EqualTo(2));
    }
}
