namespace VcRepro.Pipeline.Results;

/// <summary>
/// One algorithm's results on a sample, graph by graph, and those of every algorithm in the same table.
/// </summary>
internal sealed record Column(Result[] Own, IReadOnlyList<Result[]> AllAlgorithms)
{
    /// <summary>Whether the algorithm has trials on every graph.</summary>
    public bool IsComplete { get; } = Own.All(result => result.HasTrials);

    public Result Largest =>
        Own.MaxBy(result => result.Graph.Vertices) ?? throw new InvalidOperationException("A sample is never empty.");
}
