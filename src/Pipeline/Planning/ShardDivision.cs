using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Planning;

/// <summary>Divides jobs among shards, the same way on every machine.</summary>
internal static class ShardDivision
{
    private const int FewestPiecesInAShard = 20;

    /// <summary>One shard's jobs. The dearest remaining piece goes to the shard with the least work so far.</summary>
    public static List<Job> JobsOf(Shard shard, IReadOnlyList<Job> jobs)
    {
        var loads = new PriorityQueue<int, (double Cost, int Index)>();
        for (int index = 0; index < shard.Count; index++)
            loads.Enqueue(index, (0, index));

        var mine = new List<Job>();
        foreach (var piece in Pieces(jobs, shard.Count).OrderByDescending(Job.CostOf))
        {
            loads.TryDequeue(out int lightest, out var load);
            loads.Enqueue(lightest, (load.Cost + Job.CostOf(piece), lightest));
            if (lightest == shard.Index)
                mine.AddRange(piece);
        }
        return [.. mine.OrderBy(job => job.Row)];
    }

    // A piece is a whole graph, so that its optimum is found once, unless that would be too large a share to balance.
    private static IEnumerable<IEnumerable<Job>> Pieces(IReadOnlyList<Job> jobs, int shards)
    {
        var graphs = jobs.GroupBy(job => job.Graph.Fingerprint).ToList();
        double largestPiece = graphs.Sum(Job.CostOf) / shards / FewestPiecesInAShard;
        foreach (var graph in graphs)
            if (Job.CostOf(graph) <= largestPiece)
                yield return graph;
            else
                foreach (var algorithm in graph.GroupBy(job => job.Algorithm.Id))
                    yield return algorithm;
    }
}
