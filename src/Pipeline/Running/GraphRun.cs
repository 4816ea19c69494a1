using VcRepro.Engine.Graphs;
using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Running;

/// <summary>Work that any thread may do at any time, with its estimated nanoseconds.</summary>
internal sealed record Step(double Cost, Action Work);

/// <summary>All the jobs on one graph: its optimum, the algorithms' times, and their trials.</summary>
internal sealed class GraphRun
{
    private readonly Job[] jobs;
    private readonly RunInProgress run;
    private readonly Graph graph;
    private readonly IReadOnlyList<AlgorithmRunner> algorithms;
    private readonly List<TrialSeries> series;

    private OptimumBounds? optimum;
    private bool[]? solversCover;
    private Dictionary<string, double> readableSeconds = [];
    private int stepsLeft;

    public GraphRun(Job[] jobs, RunInProgress run)
    {
        this.jobs = jobs;
        this.run = run;
        graph = jobs[0].Graph.Build();
        algorithms = Job.AlgorithmsOf(jobs);
        series = [.. algorithms.Select(algorithm => new TrialSeries(graph, algorithm, run))];
    }

    /// <summary>Whether the solver is to run on the one graph of these jobs.</summary>
    public static bool NeedsSearch(Job[] jobs, Plan plan) =>
        !plan.Settings.NoOptimum && jobs.Any(job => job.Graph.NeedsOptimum);

    /// <summary>Whichever of these ends last hands the results to the run.</summary>
    public List<Step> Steps()
    {
        List<Step> steps = [new(0, FindOptimum), new(0, MeasureTimes), .. series.SelectMany(trials => trials.Steps())];
        stepsLeft = steps.Count;
        return steps.ConvertAll(step => step with { Work = () => Do(step) });
    }

    private void Do(Step step)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        step.Work();
        if (Interlocked.Decrement(ref stepsLeft) == 0)
            Finish();
    }

    private void FindOptimum()
    {
        if (NeedsSearch(jobs, run.Plan))
            (optimum, solversCover) = run.Searches.Count(() => OptimumSearch.Of(graph, run.Cache));
    }

    private void MeasureTimes() => readableSeconds = run.Timer.Measure(graph, algorithms, run.Cache, run.Plan.Rerun);

    private void Finish()
    {
        foreach (var job in jobs)
        {
            var solved = job.Graph.NeedsOptimum && optimum is { } bounds ? job.Graph.WithOptimum(bounds) : job.Graph;
            for (int i = 0; i < job.Algorithms.Count; i++)
                run.Add(job.FirstRow + i, ResultOf(job.Sample, solved, job.Algorithms[i]));
        }

        // A shard may have several jobs that are parts of one, and they share its file.
        foreach (var parts in jobs.GroupBy(job => job.CoverPath))
            if (parts.Key is { } path)
                KeepBestCover(parts.First() with { Algorithms = Job.AlgorithmsOf([.. parts]) }, path);
    }

    private void KeepBestCover(Job job, string path)
    {
        var finds = new List<(Find Find, Func<bool[]?> Cover)>();
        if (job.Graph.NeedsOptimum && optimum is { } bounds)
            finds.Add((Find.BySolver(bounds.Upper), () => solversCover));
        foreach (var trials in series.Where(trials => job.Algorithms.Contains(trials.Algorithm)))
            if (trials.Outcome.Failure is null)
                finds.Add((Find.By(trials.Algorithm, trials.Outcome.Sizes.Min), trials.BestCover));
        if (finds is [])
            return;

        var (best, coverOf) = finds.MinBy(each => each.Find, Find.BestFirst);
        if (coverOf() is { } cover)
            run.Save(path, SavedCover.Write(job.Graph, best, cover, run.Plan.Settings.GraphSeed));
        else
            Terminal.Warn($"{best.Finder} did not repeat its best cover of {job.Graph.Facts.Name}, so none is saved");
    }

    private Result ResultOf(string sample, SampleGraph solved, AlgorithmRunner algorithm)
    {
        string id = algorithm.Id;
        var trials = series.First(trials => trials.Algorithm.Id == id);
        var outcome = trials.Outcome;
        var sizes = outcome.Sizes.Shifted(solved.LoopedVertices);
        var failure = outcome.Failure ?? TheoremCheck.Contradiction(algorithm, graph, solved, sizes);
        if (failure is not null)
            failure = WithEvidence(failure, id, outcome.Evidence);
        var starts = trials.Starts;
        double seconds = starts?.WallSeconds.Mean ?? readableSeconds.GetValueOrDefault(id, double.NaN);
        return new(sample, solved.Facts, id, sizes, failure)
        {
            Seconds = sizes.Trials == 0 ? double.NaN : seconds,
            Starts = starts,
        };
    }

    private Failure WithEvidence(Failure failure, string id, FailedStart? start) => failure with
    {
        SavedGraph = start?.RelabelledGraph is { } input
            ? run.Save(StoredRun.EvidencePath(graph, id, "gr"), input)
            : run.KeepFailedGraph(graph),
        SavedErrors = start?.Errors is [_, ..] errors
            ? run.Save(StoredRun.EvidencePath(graph, id, "stderr.txt"), errors)
            : null,
    };
}
