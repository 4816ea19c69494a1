using VcRepro.Engine.Formats;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Running;

/// <summary>What the threads of a run share, and what they have found so far.</summary>
internal sealed record RunInProgress(
    Plan Plan, Cache Cache, ReadableTimer Timer, SearchTally Searches, CancellationToken Cancellation)
{
    private readonly Result[] resultsByRow =
        new Result[Plan.Jobs.Select(job => job.FirstRow + job.Algorithms.Count).DefaultIfEmpty().Max()];
    private long trialsRun, trialsReused;

    public long TrialsRun => trialsRun;

    public long TrialsReused => trialsReused;

    public RunFiles SavedFiles { get; } = [];

    public Result ResultIn(int row) => resultsByRow[row];

    public void Add(int row, Result result) => resultsByRow[row] = result;

    public void CountRun(int trials) => Interlocked.Add(ref trialsRun, trials);

    public void CountReused(int trials) => Interlocked.Add(ref trialsReused, trials);

    /// <returns>Where the run's folder will have it.</returns>
    public string KeepFailedGraph(Graph graph)
    {
        var bytes = new MemoryStream();
        GraphWriter.Write(graph, GraphFormat.Pace, bytes);
        return Save(StoredRun.FailedGraphPath(graph), bytes.ToArray());
    }

    /// <summary>Keeps a file for the run's folder, and returns its path there.</summary>
    public string Save(string path, byte[] bytes)
    {
        lock (SavedFiles)
            SavedFiles[path] = bytes;
        return path;
    }
}
