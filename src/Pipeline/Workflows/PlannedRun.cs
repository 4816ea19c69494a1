using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Running;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Workflows;

/// <summary>A run that has been checked and is ready to start.</summary>
/// <param name="Manifest">Its manifest, but for what is known only afterwards.</param>
/// <param name="Run">Gets its results.</param>
internal sealed record PlannedRun(Manifest Manifest, Func<Cache, FinishedRun> Run)
{
    /// <summary>Shows the results, before the report is written.</summary>
    public Action<FinishedRun>? Show { get; init; }

    /// <summary>Shows a line that sums up the report. Null leaves the summing up to the caller.</summary>
    public Action<string>? Announce { get; init; } = line => Console.WriteLine(Terminal.Plain(line));

    public static PlannedRun Of(Study study, RunOptions options, ParallelOptions parallel)
    {
        var settings = options.SettingsFor(study);
        var loader = new SampleLoader(DataFolder.ToRead(options.Data), settings.GraphSeed, parallel)
        {
            IsForShard = options.Shard is not null,
        };
        var plan = Plan.Make(study, settings, AlgorithmRunners.For, loader.Load);
        if (plan.Jobs.Any(job => job.Graph.Facts.StandIn))
            Terminal.Warn("some published graph files are missing, so generated stand-ins are used; "
                + "'vcrepro fetch-data' downloads the real ones");
        var manifest = plan.Manifest(options.CommandFor(study)) with
        {
            Shard = options.Shard,
            Origin = options.Spec is null ? null : Path.GetRelativePath(".", options.Spec).Replace('\\', '/'),
        };
        plan = plan.For(options.Shard) with { Rerun = options.Rerun };
        return new(manifest, cache => JobRunner.Run(plan, manifest, cache, parallel));
    }
}
