using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Threads;

namespace VcRepro.Pipeline.Running;

/// <summary>
/// Turns a plan's jobs into results on several threads. It goes graph by graph, so only a few graphs are in memory.
/// </summary>
internal static class JobRunner
{
    // A graph with less work than this is left to one thread.
    private const double NanosecondsWorthSharing = 1e8;

    public static FinishedRun Run(Plan plan, Manifest manifest, Cache cache, ParallelOptions parallel)
    {
        var jobs = plan.Jobs;
        var algorithms = jobs.Select(job => job.Algorithm).DistinctBy(algorithm => algorithm.Id).ToList();
        BuiltInRunner.NoteUncheckedKernels(algorithms);
        var run = new RunInProgress(plan, cache, new(algorithms, jobs.Count), parallel.CancellationToken);

        // Fingerprints mix the samples evenly, which keeps the estimate of the time left honest.
        var graphs = jobs.GroupBy(job => job.Graph.Fingerprint).OrderBy(graph => graph.Key)
            .Select(graph => (Jobs: graph, Cost: Job.CostOf(graph))).ToList();
        using (var progress = new Progress("Running", graphs.Sum(graph => graph.Cost)))
            parallel.ForEach(graphs.SelectMany(graph => Tasks(graph.Jobs, graph.Cost, run)), task =>
            {
                task.Work();
                cache.Flush();
                progress.Advance(task.Cost);
            });

        manifest = manifest with
        {
            TrialsRun = run.TrialsRun,
            TrialsReused = run.TrialsReused,
            Machine = Manifest.DescribeMachine(parallel.MaxDegreeOfParallelism),
        };
        Result[] results = [.. jobs.Select(run.ResultOf)];
        return new(plan.Study, manifest, results, [.. jobs.Select(job => job.Row)], run.FailedGraphs);
    }

    private static List<Step> Tasks(IEnumerable<Job> jobs, double cost, RunInProgress run)
    {
        if (cost >= NanosecondsWorthSharing)
            return new GraphRun([.. jobs], run).Steps();
        return [new(cost, () => new GraphRun([.. jobs], run).Steps().ForEach(step => step.Work()))];
    }
}
