using VcRepro.Engine;
using VcRepro.Pipeline.Diff;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Workflows;

/// <summary>Says what moved between two run folders.</summary>
internal static class DiffWorkflow
{
    public static int Execute(string old, string @new, bool markdown, bool all, bool strict)
    {
        // Reading takes longer than comparing.
        var later = Task.Run(() => StoredRun.ReadResults(@new));
        var diff = RunDiff.Compare(StoredRun.ReadResults(old), later.Result);
        Console.Out.Write(markdown ? diff.ToMarkdown(all) : diff.ToText(all));
        if (diff is { Comparisons: [], NewFailures: [] })
            throw new InputException("the runs have no results for the same algorithm on the same graph");
        bool failed = strict ? diff.AnythingMoved : diff.HasRegression;
        return failed ? ExitCode.CheckFailed : ExitCode.Fine;
    }
}
