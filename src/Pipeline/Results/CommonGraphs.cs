namespace VcRepro.Pipeline.Results;

/// <summary>
/// Several algorithms' results on the graphs that all of them finished, since means over different graphs cannot be
/// compared. While there is no such graph, the algorithm that finished fewest is left out, so the rest can be shown.
/// </summary>
internal sealed class CommonGraphs
{
    private readonly OrderedDictionary<string, Result[]> kept = [];

    /// <param name="field">Each algorithm's results, on the same graphs in the same order.</param>
    public CommonGraphs(IReadOnlyList<Result[]> field)
    {
        Total = field[0].Length;
        List<int> FinishedBy(List<Result[]> all) =>
            [.. Enumerable.Range(0, Total).Where(graph => all.TrueForAll(own => own[graph].HasTrials))];

        List<Result[]> staying = [.. field];
        var graphs = FinishedBy(staying);
        while (graphs is [])
        {
            staying.Remove(staying.OrderByDescending(Finished).Last());
            graphs = FinishedBy(staying);
        }
        foreach (var own in staying)
            kept[own[0].Algorithm] = graphs.Count == Total ? own : [.. graphs.Select(graph => own[graph])];
        LeftOut = [.. field.Except(staying).Select(own => own[0].Algorithm)];
        Count = staying is [] ? 0 : graphs.Count;
    }

    /// <summary>How many graphs are common.</summary>
    public int Count { get; }

    /// <summary>How many graphs there are.</summary>
    public int Total { get; }

    public IReadOnlyList<string> LeftOut { get; }

    /// <summary>Whether every algorithm finished every graph.</summary>
    public bool IsWhole => Count == Total && LeftOut is [];

    /// <summary>The algorithms that are not left out, in their order.</summary>
    public IEnumerable<(string Id, Result[] Results)> All => kept.Select(pair => (pair.Key, pair.Value));

    /// <summary>Null for an algorithm that is left out.</summary>
    public Result[]? this[string algorithm] => kept.GetValueOrDefault(algorithm);

    public static int Finished(Result[] own) => own.Count(result => result.HasTrials);
}
