using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Running;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Threads;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Workflows;

/// <summary>
/// The stages of a run: plan, run, judge, report. <c>compare</c> makes its own plan, and <c>merge</c> starts from
/// results.
/// </summary>
internal static class RunWorkflow
{
    private const int MostErrors = 10;

    /// <summary>Runs a spec: the user's, or the paper's.</summary>
    public static int Execute(RunOptions options, bool isQuiet = false)
    {
        var study = Study.Load(options.Spec ?? Study.PaperPath);
        var destination = Destination.For(options);
        using var interrupt = new Interrupt();
        var parallel = interrupt.Parallel(options.Threads);
        return Complete(Plan(study, options, parallel), destination, parallel, isQuiet);
    }

    /// <summary>Every stage after the plan.</summary>
    public static int Complete(PlannedRun planned, Destination destination, ParallelOptions parallel, bool isQuiet)
    {
        using var folder = destination.Claim(planned.Manifest);
        var run = Run(planned, destination, parallel);
        if (planned.Manifest.Shard is not null)
            return StoreShard(run, folder);

        var judged = Judge(run);
        string[] summary = Report(judged, folder, parallel);
        if (!isQuiet)
            Print(summary);
        return Conclude(judged.Run, folder.Root);
    }

    public static PlannedRun Plan(Study study, RunOptions options, ParallelOptions parallel)
    {
        var settings = options.SettingsFor(study);
        var loader = new SampleLoader(DataFolder.ToRead(options.Data), settings.GraphSeed, parallel)
        {
            IsForShard = options.Shard is not null,
        };
        var plan = Planning.Plan.Make(study, settings, AlgorithmRunners.For, loader.Load);
        if (plan.Jobs.Any(job => job.Graph.Facts.StandIn))
            Terminal.Warn("some published graph files are missing, so generated stand-ins are used; "
                + "'vcrepro fetch-data' downloads the real ones");
        var manifest = plan.Manifest(options.CommandFor(study)) with
        {
            Shard = options.Shard,
            Origin = options.Spec is null ? null : Path.GetRelativePath(".", options.Spec).Replace('\\', '/'),
        };
        return new(plan.KeepingCovers().For(options.Shard) with { Rerun = options.Rerun }, manifest);
    }

    /// <summary>Without a destination, no work is stored.</summary>
    public static FinishedRun Run(PlannedRun planned, Destination? destination, ParallelOptions parallel)
    {
        using var cache = new Cache(destination?.Root, destination?.Reusable ?? []);
        return JobRunner.Run(planned.Plan, planned.Manifest, cache, parallel);
    }

    public static JudgedRun Judge(FinishedRun run)
    {
        var withStatedSizes = StatedSizeCheck.Apply(run);
        var settled = FoundCovers.LowerUpperBounds(withStatedSizes);
        var results = new RunResults(settled.Results);
        return new(settled, results, Verdicts.Judge.All(run.Study, run.Manifest.Settings, results));
    }

    /// <summary>Publishes the run's folder.</summary>
    /// <returns>The lines that sum it up.</returns>
    public static string[] Report(JudgedRun judged, RunFolder folder, ParallelOptions parallel)
    {
        var outputs = new Outputs(judged.Run, judged.Results, judged.Verdicts);
        foreach (string note in SameCoverNote.All(judged.Run.Study, judged.Run.Results))
            Terminal.Note($"note: {note}");
        Publish(judged.Run, outputs.Files(parallel), folder);
        return [.. outputs.Summary.TerminalLines, $"Report: {Path.Combine(folder.Root, "index.html")}"];
    }

    public static void Print(IEnumerable<string> summary)
    {
        foreach (string line in summary)
            Console.WriteLine(Terminal.Plain(line));
    }

    /// <summary>Prints the failures, and returns the exit code.</summary>
    public static int Conclude(FinishedRun run, string? root = null)
    {
        var failed = run.Results.Where(result => result.Failure is not null);
        var failures = Summary.Failures(StoredRun.WithOpenablePaths(failed, root));
        foreach (string failure in failures.Take(MostErrors))
            Terminal.Error(failure);
        string results = Path.Combine(root ?? "", ResultsCsv.FileName);
        if (failures.Count > MostErrors)
            Terminal.Error($"and {failures.Count - MostErrors} more; see the failure column of {results}");
        return failures is [] ? ExitCode.Fine : ExitCode.CheckFailed;
    }

    private static int StoreShard(FinishedRun shard, RunFolder folder)
    {
        Publish(shard, StoredRun.Files(shard), folder);
        Print([$"Shard {shard.Manifest.Shard}: {folder.Root}"]);
        return Conclude(shard, folder.Root);
    }

    private static void Publish(FinishedRun run, RunFiles files, RunFolder folder)
    {
        folder.Prepare(StoredRun.LargeFiles(run));
        var manifest = run.Manifest.WithTimeOfThisProcess();
        folder.Publish(manifest, files);
        Terminal.Note($"Ran {manifest.TrialsRun.Grouped()} trials, and reused {manifest.TrialsReused.Grouped()}.");
    }
}
