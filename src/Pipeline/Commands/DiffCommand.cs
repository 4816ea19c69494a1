using System.CommandLine;
using VcRepro.Engine;
using VcRepro.Pipeline.Diff;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class DiffCommand
{
    public static Command Create()
    {
        var old = new Argument<string>("OLD") { Description = "The folder of the earlier run." };
        var @new = new Argument<string>("NEW") { Description = "The folder of the later run." };
        var markdown = new Option<bool>("--markdown") { Description = "Print Markdown, for a pull request." };
        var all = new Option<bool>("--all") { Description = "List every comparison, not only those that moved." };
        var strict = new Option<bool>("--strict")
        {
            Description = "Exit 1 on 'better' too, for a change that should alter nothing.",
        };
        return Cli.Command(
            "diff", "Says what moved between two runs. Exits 1 if an algorithm got worse, changed or began to fail.",
            "reports/before reports/after", [old, @new, markdown, all, strict], Execute);

        int Execute(ParseResult parsed)
        {
            string newFolder = parsed.GetRequiredValue(@new);
            // Reading takes longer than comparing.
            var later = Task.Run(() => StoredRun.ReadResults(newFolder));
            var diff = RunDiff.Compare(StoredRun.ReadResults(parsed.GetRequiredValue(old)), later.Result);
            diff = diff with { NewFailures = StoredRun.WithOpenablePaths(diff.NewFailures, newFolder) };
            Console.Out.Write(new DiffText(parsed.GetValue(all), parsed.GetValue(markdown)).Of(diff));
            if (diff is { Comparisons: [], NewFailures: [] })
                throw new InputException("the runs have no results for the same algorithm on the same graph");
            bool failed = diff.Fails(parsed.GetValue(strict));
            return failed ? ExitCode.CheckFailed : ExitCode.Fine;
        }
    }
}
