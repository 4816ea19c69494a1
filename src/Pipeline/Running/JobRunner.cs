using System.Collections.Concurrent;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Optimum;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Threads;

namespace VcRepro.Pipeline.Running;

/// <summary>Turns jobs into results, on several threads, doing only what the cache lacks.</summary>
internal sealed class JobRunner(RunSettings settings, Cache cache, ParallelOptions parallel)
{
    // Failures are not cached: a time-out may not happen again.
    private readonly ConcurrentDictionary<(UInt128, string), (int Trial, string Message)> failures = [];
    private long trialsRun, trialsReused;

    public static FinishedRun Run(Plan plan, Manifest manifest, Cache cache, ParallelOptions parallel)
    {
        var jobs = manifest.Shard is { } shard ? plan.JobsOf(shard) : plan.Jobs;
        var runner = new JobRunner(manifest.Settings, cache, parallel);
        var results = runner.Run(jobs);

        var failedGraphs = new RunFiles();
        var failed = jobs.Where((_, i) => results[i].Failure is not null).Select(job => job.SampleGraph.Graph);
        foreach (var graph in failed.DistinctBy(graph => graph.Fingerprint))
        {
            var bytes = new MemoryStream();
            GraphWriter.Write(graph, GraphFormat.Pace, bytes);
            failedGraphs.Add(StoredRun.FailedGraphPath(graph), bytes.ToArray());
        }
        manifest = manifest with
        {
            TrialsRun = runner.trialsRun,
            TrialsReused = runner.trialsReused,
            Machine = Manifest.DescribeMachine(parallel.MaxDegreeOfParallelism),
        };
        return new(plan.Study, manifest, results, [.. jobs.Select(job => job.Row)], failedGraphs);
    }

    private List<Result> Run(IReadOnlyList<Job> jobs)
    {
        var instances = WithOptima([.. jobs.Select(job => job.SampleGraph).Distinct()]);
        var parts = jobs.DistinctBy(job => job.Key).ToDictionary(job => job.Key, job => PartsOf(job).ToList());
        RunMissing([.. parts.Values.SelectMany(list => list)]);

        var results = new Result[jobs.Count];
        parallel.ForEach(jobs.Index(), numbered =>
        {
            var (i, job) = numbered;
            results[i] = Collect(job, instances[job.SampleGraph], parts[job.Key]);
        });
        return [.. results];
    }

    private Dictionary<SampleGraph, SampleGraph> WithOptima(List<SampleGraph> instances)
    {
        static UInt128 KeyOf(Graph graph) => Checksum.Of($"optimum {graph.Fingerprint} {Plan.SolverCode}");

        bool Wanted(SampleGraph instance) => instance.NeedsOptimum && !settings.NoOptimum;

        var missing = instances.Where(Wanted).Select(instance => instance.Graph).DistinctBy(graph => graph.Fingerprint)
            .Where(graph => cache.Find(KeyOf(graph)) is null).OrderBy(KeyOf).ToList();
        using (var progress = new Progress("Optima", missing.Count))
            parallel.ForEach(missing, graph =>
            {
                var optimum = Plan.Solve(graph);
                cache.Add(KeyOf(graph), $"{optimum.Lower} {optimum.Upper} {optimum.Source}");
                progress.Advance(1);
            });

        return instances.ToDictionary(instance => instance, instance =>
            Wanted(instance) && cache.Find(KeyOf(instance.Graph))?.Split(' ') is [var lower, var upper, var source]
                ? instance.WithOptimum(
                    new(int.Parse(lower, null), int.Parse(upper, null), Enum.Parse<OptimumSource>(source)))
                : instance);
    }

    private IEnumerable<Part> PartsOf(Job job)
    {
        var (graph, algorithm) = (job.SampleGraph.Graph, job.Algorithm);
        for (int first = 0, size = algorithm.PartSize(graph); first < algorithm.Trials; first += size)
        {
            int trials = Math.Min(size, algorithm.Trials - first);
            var key = Checksum.Of(
                $"trials {graph.Fingerprint} {algorithm.Id} {algorithm.Code} {settings.Seed} {first} {trials}");
            yield return new(job, first, trials, key);
        }
    }

    private void RunMissing(List<Part> parts)
    {
        var stored = parts.ToLookup(part => cache.Find(part.Key) is not null);
        trialsReused = stored[true].Sum(part => (long)part.Trials);

        // Fingerprints mix the samples evenly, which keeps the estimate of the time left honest.
        var missing = stored[false].OrderBy(part => part.Job.Key.Graph).ToList();
        using var progress = new Progress("Trials", missing.Sum(part => part.Cost));
        parallel.ForEach(missing, part =>
        {
            var (job, first, trials, key) = part;
            if (!failures.TryGetValue(job.Key, out var earlier) || earlier.Trial > first)
            {
                var outcome = job.Algorithm.Run(
                    job.SampleGraph.Graph, first, trials, settings.Seed, parallel.CancellationToken);
                if (outcome.Failure is { } message) // The first one is kept, whichever thread met it.
                    failures.AddOrUpdate(
                        job.Key, (first, message), (_, other) => other.Trial < first ? other : (first, message));
                else
                    cache.Add(key, $"{outcome.Sizes}");
                Interlocked.Add(ref trialsRun, trials);
            }
            progress.Advance(part.Cost);
        });
    }

    private Result Collect(Job job, SampleGraph instance, List<Part> parts)
    {
        var bins = parts.SelectMany(part => SizeHistogram.TryParse(cache.Find(part.Key))?.Bins ?? []);
        var sizes = failures.TryGetValue(job.Key, out var failure)
            ? SizeHistogram.Empty
            : SizeHistogram.FromCounts(bins).Shifted(instance.Forced);
        string? fault = failure.Message ?? TheoremCheck.Contradiction(job.Algorithm, instance, sizes);
        if (fault is not null)
            fault += $"; the graph is {StoredRun.FailedGraphPath(instance.Graph)}";
        return new(job.Sample, instance.Facts, job.Algorithm.Id, sizes, fault);
    }

    /// <summary>Some of a job's trials. Its key covers all that determines their outcome.</summary>
    private sealed record Part(Job Job, int First, int Trials, UInt128 Key)
    {
        public double Cost => (double)Job.Algorithm.Cost(Job.SampleGraph.Graph) * Trials;
    }
}
