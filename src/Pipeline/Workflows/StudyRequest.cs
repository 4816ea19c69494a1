using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Running;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Workflows;

/// <summary>Runs a spec: the user's, or the paper's.</summary>
internal sealed class StudyRequest(RunOptions options) : RunRequest
{
    private readonly Study study = Study.Load(options.Spec ?? Study.PaperPath);

    public override Destination Destination { get; } = Destination.For(options);

    public override PlannedRun Plan(ParallelOptions parallel)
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
        plan = plan.For(options.Shard) with { Rerun = options.Rerun };
        return new(manifest, cache => JobRunner.Run(plan, manifest, cache, parallel));
    }
}
