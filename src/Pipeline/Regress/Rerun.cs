using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Running;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Threads;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Regress;

/// <summary>
/// A real run of the working tree, which finds the base's trials in its cache, and leaves out what the study has
/// gained. No chance is left in it, so it must write the base's files.
/// </summary>
internal static class Rerun
{
    public static ComparedRun Of(ComparedRun old, RunOptions options, string folder)
    {
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
        using var interrupt = new Interrupt();
        var parallel = interrupt.Parallel(options.Threads);

        var planned = Plan(old, options, parallel);
        StoreTrials(old, planned.Plan, folder, parallel);
        RunWorkflow.Complete(planned, Destination.Named(folder, options.Reuse), parallel, isQuiet: true);
        return ComparedRun.Read(folder);
    }

    private static PlannedRun Plan(ComparedRun old, RunOptions options, ParallelOptions parallel)
    {
        var study = Study.LoadWithin(options.Spec ?? Study.PaperPath, old.ReadStudy());
        ulong seed = old.Manifest.Settings.Seed;
        var (plan, manifest) = RunWorkflow.Plan(study, options with { Seed = seed, Rerun = false }, parallel);

        // The report says where its trials came from, and these are the base's.
        if (seed != options.SettingsFor(study).Seed)
            manifest = manifest with { Command = old.Manifest.Command };
        var graphs = old.Rows.Select(row => (row.Sample, row.Graph.Name)).ToHashSet();
        var jobs = plan.Jobs.Where(job => graphs.Contains((job.Sample, job.Graph.Facts.Name)));
        // The base's trials have sizes, but no covers that this build could find again.
        return new(plan with { Jobs = [.. jobs.Select(job => job with { CoverPath = null })] }, manifest);
    }

    private static void StoreTrials(ComparedRun old, Plan plan, string folder, ParallelOptions parallel)
    {
        var trials = old.Rows.Where(row => row.HasTrials)
            .ToLookup(row => (row.Graph.Fingerprint, row.Algorithm), row => row.Sizes);
        Directory.CreateDirectory(RunFolder.WorkFolder(folder));
        using var cache = new Cache(folder);
        parallel.ForEach(Job.ByGraph(plan.Jobs), jobs =>
        {
            var known = jobs[0].Graph;
            var graph = known.Build();
            foreach (var algorithm in Job.AlgorithmsOf(jobs))
                if (trials[(known.Facts.Fingerprint, algorithm.Id)].FirstOrDefault() is { } sizes)
                    foreach (var part in TrialPart.Of(graph, algorithm, plan.Settings.Seed))
                        part.Store(new(Slice(sizes, part).Shifted(-known.LoopedVertices)), cache);
        });
        cache.Flush();
    }

    // The trials are dealt to the parts in order of size.
    private static SizeHistogram Slice(SizeHistogram sizes, TrialPart part)
    {
        List<(int Size, long Count)> bins = [];
        long before = 0;
        foreach (var (size, count) in sizes.Bins)
        {
            long shared = Math.Min(before + count, part.First + part.Trials) - Math.Max(before, part.First);
            if (shared > 0)
                bins.Add((size, shared));
            before += count;
        }
        return SizeHistogram.FromCounts(bins);
    }
}
