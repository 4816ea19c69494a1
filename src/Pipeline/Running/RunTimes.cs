using System.Collections.Concurrent;
using System.Diagnostics;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Threads;

namespace VcRepro.Pipeline.Running;

/// <summary>
/// Times one run of each algorithm's readable version. That is what someone who wants one cover would pay; a kernel's
/// time is spread over hundreds of trials.
/// </summary>
internal static class RunTimes
{
    private static readonly TimeSpan Budget = TimeSpan.FromSeconds(2);

    /// <summary>The fastest of as many runs as fit each job's share of the budget, in seconds, job by job.</summary>
    public static double[] Measure(IReadOnlyList<Job> jobs, ParallelOptions parallel)
    {
        var seconds = new ConcurrentDictionary<int, double>();
        var share = Budget / Math.Max(jobs.Count, 8);
        parallel.ForEach(jobs, job =>
        {
            var finder = (job.Algorithm as BuiltInRunner)?.Algorithm.Prepare(job.SampleGraph.Graph);
            var (rng, cover, fastest) = (new Rng(1), new bool[job.SampleGraph.Graph.VertexCount], long.MaxValue);
            long began = Stopwatch.GetTimestamp();
            while (fastest == long.MaxValue || Stopwatch.GetElapsedTime(began) < share)
            {
                Array.Clear(cover);
                long start = Stopwatch.GetTimestamp();
                finder?.Find(ref rng, cover);
                fastest = Math.Min(fastest, Stopwatch.GetTimestamp() - start);
            }
            seconds[job.Row] = (double)fastest / Stopwatch.Frequency;
        });
        return [.. jobs.Select(job => seconds[job.Row])];
    }
}
