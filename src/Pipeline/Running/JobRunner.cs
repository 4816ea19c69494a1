using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Running.Programs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Threads;

namespace VcRepro.Pipeline.Running;

/// <summary>
/// Turns a plan's jobs into results on several threads. It goes graph by graph, so only a few graphs are in memory.
/// </summary>
internal static class JobRunner
{
    // Less work than this is left to one thread.
    private const double NanosecondsWorthSharing = 1e8;
    private const int MostBatches = 1000;

    public static FinishedRun Run(Plan plan, Manifest manifest, Cache cache, ParallelOptions parallel)
    {
        var jobs = plan.Jobs;
        var algorithms = Job.AlgorithmsOf(jobs);
        BuiltInRunner.NoteUncheckedKernels(algorithms);
        manifest = manifest with { Programs = ProgramRunner.Checksums(algorithms) };
        if (manifest.Programs is not null && !Posix.IsAvailable)
            Terminal.Note("note: on this system, programs' CPU time and memory are not measured");
        int[] rows = [.. jobs.SelectMany(job => job.Rows)];
        var graphs = Job.ByGraph(jobs);
        var searches = new SearchTally(graphs.Count(graph => GraphRun.NeedsSearch(graph, plan)), TimeProvider.System);
        var run = new RunInProgress(plan, cache, new(algorithms, rows.Length), searches, parallel.CancellationToken);

        using (var progress = new Progress("Running", graphs.Sum(Job.CostOf), searches.Status))
            parallel.ForEach(Batches(graphs).SelectMany(batch => Tasks(batch, run)), task =>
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
        Result[] results = [.. rows.Select(run.ResultIn)];
        return new(plan.Study, manifest, results, rows, run.SavedFiles);
    }

    // Fingerprints mix the samples evenly, which keeps the estimate of the time left honest.
    private static IEnumerable<Job[][]> Batches(List<Job[]> graphs) =>
        graphs.Chunk(1 + graphs.Count / MostBatches).OrderBy(batch => batch[0][0].Graph.Fingerprint);

    private static IEnumerable<Step> Tasks(Job[][] graphs, RunInProgress run)
    {
        double cost = graphs.Sum(Job.CostOf);
        if (cost < NanosecondsWorthSharing)
            return [new(cost, () => RunTogether(graphs, run))];
        if (graphs is [var only])
            return new GraphRun(only, run).Steps();
        return graphs.Chunk(graphs.Length / 2).SelectMany(half => Tasks(half, run));
    }

    // Every graph's first step, then every graph's second. An algorithm's results so lie side by side in memory, where
    // tables and figures read them several times as fast.
    private static void RunTogether(Job[][] graphs, RunInProgress run)
    {
        var stepsByGraph = graphs.Select(jobs => new GraphRun(jobs, run).Steps()).ToList();
        int mostSteps = stepsByGraph.Max(steps => steps.Count);
        for (int i = 0; i < mostSteps; i++)
            foreach (var steps in stepsByGraph)
                if (i < steps.Count)
                    steps[i].Work();
    }
}
