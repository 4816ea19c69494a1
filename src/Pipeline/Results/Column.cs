namespace VcRepro.Pipeline.Results;

/// <summary>
/// One algorithm's results on a sample, graph by graph, and those of every algorithm in the same table.
/// </summary>
internal sealed record Column(Result[] Own, IReadOnlyList<Result[]> AllAlgorithms)
{
    /// <summary>Whether the algorithm has trials on every graph.</summary>
    public bool IsComplete { get; } = Own.All(result => result.HasTrials);

    /// <summary>Set if no graph occurs twice. That spares a large study a search for copies in each column.</summary>
    public bool HasDistinctGraphs { get; init; }

    public Result Largest =>
        Own.MaxBy(result => result.Graph.Vertices) ?? throw new InvalidOperationException("A sample is never empty.");
}
