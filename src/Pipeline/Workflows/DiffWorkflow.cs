using VcRepro.Engine;
using VcRepro.Pipeline.Diff;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Workflows;

/// <summary>Says what moved between two run folders.</summary>
internal static class DiffWorkflow
{
    public static int Execute(string old, string @new, bool markdown)
    {
        // Reading takes longer than comparing.
        var later = Task.Run(() => StoredRun.ReadResults(@new));
        var diff = RunDiff.Compare(StoredRun.ReadResults(old), later.Result);
        Console.Out.Write(markdown ? diff.ToMarkdown() : diff.ToText());
        if (diff is { Comparisons: [], NewFailures: 0 })
            throw new InputException("the runs have no results for the same algorithm on the same graph");
        return diff.Failed ? ExitCode.CheckFailed : ExitCode.Fine;
    }
}
