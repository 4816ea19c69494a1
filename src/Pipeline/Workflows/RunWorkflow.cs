using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Threads;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Workflows;

/// <summary>The one path of every command that ends in a run folder.</summary>
internal static class RunWorkflow
{
    private const int MostErrors = 10;

    public static int Execute(RunRequest request, int? threads)
    {
        using var interrupt = new Interrupt();
        var parallel = interrupt.Parallel(threads);

        var plan = request.Plan(parallel);
        using var folder = request.Destination?.Claim(plan.Manifest);
        var run = StatedOptima.Apply(RunWithCache(plan, folder, request.Destination));
        request.Show(run);
        // The cache and the kernels' set-up are garbage now. Given back, they make room for the report.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive);

        if (folder is not null && run.Manifest.Shard is not null)
            Publish(request, run, folder, StoredRun.Files(run), [$"Shard {run.Manifest.Shard}: {folder.Root}"]);
        else if (folder is not null)
        {
            var verdicts = Judge.All(run.Study, run.Manifest.Settings, new(run.Results));
            var report = new Outputs(run, verdicts);
            string[] lines = [.. report.Summary.TerminalLines, $"Report: {Path.Combine(folder.Root, "index.html")}"];
            Publish(request, run, folder, report.Files(parallel), lines);
        }
        return Conclude(run);
    }

    /// <summary>Prints the failures, and returns the exit code.</summary>
    public static int Conclude(FinishedRun run)
    {
        var failures = Summary.Failures(run.Results);
        foreach (string failure in failures.Take(MostErrors))
            Terminal.Error(failure);
        if (failures.Count > MostErrors)
            Terminal.Error($"and {failures.Count - MostErrors} more; see the failure column of {ResultsCsv.FileName}");
        return failures is [] ? ExitCode.Fine : ExitCode.CheckFailed;
    }

    // A cache can be large, and is of no use to the report, so it lives no longer than this.
    private static FinishedRun RunWithCache(PlannedRun plan, RunFolder? folder, Destination? destination)
    {
        using var cache = new Cache(folder?.Root, destination?.Reusable ?? []);
        return plan.Run(cache);
    }

    private static void Publish(RunRequest request, FinishedRun run, RunFolder folder, RunFiles files, string[] lines)
    {
        var manifest = run.Manifest.WithTimeOfThisProcess();
        folder.Publish(manifest, files, StoredRun.LargeFiles(run));
        Terminal.Note($"Ran {manifest.TrialsRun.Grouped()} trials, and reused {manifest.TrialsReused.Grouped()}.");
        foreach (string line in lines)
            request.Announce(line);
    }
}
