using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Threads;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Workflows;

/// <summary>The one path of every command that ends in a run folder.</summary>
internal static class RunWorkflow
{
    private const int MostErrors = 10;

    /// <summary>Runs a spec: the user's, or the paper's.</summary>
    public static int Execute(RunOptions options, bool isQuiet = false)
    {
        var study = Study.Load(options.Spec ?? Study.PaperPath);
        return Execute(Destination.For(options), options.Threads, parallel =>
        {
            var planned = PlannedRun.Of(study, options, parallel);
            return isQuiet ? planned with { Announce = null } : planned;
        });
    }

    /// <summary>Plans a run and carries it out. Without a destination, there is no report.</summary>
    public static int Execute(Destination? destination, int? threads, Func<ParallelOptions, PlannedRun> plan)
    {
        using var interrupt = new Interrupt();
        var parallel = interrupt.Parallel(threads);

        var planned = plan(parallel);
        using var folder = destination?.Claim(planned.Manifest);
        var run = StatedOptima.Apply(RunWithCache(planned, destination));
        planned.Show?.Invoke(run);
        if (folder is null)
            return Conclude(run);

        // The cache and the kernels' set-up are garbage now. Given back, they make room for the report.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive);
        Product product = new([], []);
        Parallel.Invoke(
            parallel,
            () => product = JudgeAndReport(run, folder.Root, parallel),
            () => folder.Prepare(StoredRun.LargeFiles(run)));
        var manifest = run.Manifest.WithTimeOfThisProcess();
        folder.Publish(manifest, product.Files);
        Terminal.Note($"Ran {manifest.TrialsRun.Grouped()} trials, and reused {manifest.TrialsReused.Grouped()}.");
        foreach (string line in product.Lines)
            planned.Announce?.Invoke(line);
        return Conclude(run, folder.Root);
    }

    /// <summary>Prints the failures, and returns the exit code.</summary>
    public static int Conclude(FinishedRun run, string? root = null)
    {
        var failures = Summary.Failures(run.Results);
        foreach (string failure in failures.Take(MostErrors))
            Terminal.Error(StoredRun.WithOpenablePath(failure, root));
        string results = Path.Combine(root ?? "", ResultsCsv.FileName);
        if (failures.Count > MostErrors)
            Terminal.Error($"and {failures.Count - MostErrors} more; see the failure column of {results}");
        return failures is [] ? ExitCode.Fine : ExitCode.CheckFailed;
    }

    // A cache can be large, and is of no use to the report, so it lives no longer than this.
    private static FinishedRun RunWithCache(PlannedRun planned, Destination? destination)
    {
        using var cache = new Cache(destination?.Root, destination?.Reusable ?? []);
        return planned.Run(cache);
    }

    private static Product JudgeAndReport(FinishedRun run, string root, ParallelOptions parallel)
    {
        if (run.Manifest.Shard is { } shard)
            return new(StoredRun.Files(run), [$"Shard {shard}: {root}"]);

        var results = new RunResults(run.Results);
        var verdicts = Judge.All(run.Study, run.Manifest.Settings, results);
        var report = new Outputs(run, results, verdicts);
        string[] lines = [.. report.Summary.TerminalLines, $"Report: {Path.Combine(root, "index.html")}"];
        return new(report.Files(parallel), lines);
    }

    /// <summary>The files for the run's folder, but for the large ones, and the lines for the terminal.</summary>
    private sealed record Product(RunFiles Files, string[] Lines);
}
