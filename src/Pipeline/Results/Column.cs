namespace VcRepro.Pipeline.Results;

/// <summary>
/// One algorithm's results on a sample, graph by graph, and those of every algorithm in the same table.
/// </summary>
internal sealed record Column(Result[] Own, IReadOnlyList<Result[]> AllAlgorithms)
{
    public Result Largest =>
        Own.MaxBy(result => result.Graph.Vertices) ?? throw new InvalidOperationException("A sample is never empty.");
}
