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
        return PlannedFile.ShareReadings([.. mine.OrderBy(job => job.FirstRow)]);
    }

    // A piece is a whole graph, so that its optimum is found once, unless that would be too large a share to balance.
    private static IEnumerable<Job[]> Pieces(IReadOnlyList<Job> jobs, int shards)
    {
        var graphs = Job.ByGraph(jobs);
        double largestPiece = graphs.Sum(Job.CostOf) / shards / FewestPiecesInAShard;
        return graphs.SelectMany(graph => Job.CostOf(graph) <= largestPiece ? [graph] : ByAlgorithm(graph));
    }

    private static IEnumerable<Job[]> ByAlgorithm(Job[] jobs) => jobs
        .SelectMany(job => job.Split())
        .GroupBy(job => job.Algorithms[0].Id, (_, sameAlgorithm) => sameAlgorithm.ToArray());
}
