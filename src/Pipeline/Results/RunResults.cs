using System.Collections.Concurrent;

namespace VcRepro.Pipeline.Results;

/// <summary>
/// All results of a run, by sample and algorithm. Within a sample, every algorithm has the same graphs in order.
/// </summary>
internal sealed class RunResults(IReadOnlyList<Result> rows)
{
    private readonly OrderedDictionary<string, OrderedDictionary<string, Result[]>> bySample = Arrange(rows);

    private readonly ConcurrentDictionary<string, bool> hasDistinctGraphs = [];

    public IReadOnlyList<Result> Rows { get; } = rows;

    /// <summary>In the order of the rows.</summary>
    public IReadOnlyList<string> Samples => bySample.Keys;

    /// <summary>Those that ran on any sample.</summary>
    public IReadOnlyList<string> AllAlgorithms => [.. Samples.SelectMany(Algorithms).Distinct()];

    public Result[] this[string sample, string algorithm] => bySample[sample][algorithm];

    /// <summary>Those that ran on a sample, in the order of the rows.</summary>
    public IReadOnlyList<string> Algorithms(string sample) => bySample[sample].Keys;

    /// <summary>Whether an algorithm has trials on every graph of a sample.</summary>
    public bool IsComplete(string sample, string algorithm) => this[sample, algorithm].All(row => row.HasTrials);

    public Column Column(string sample, string algorithm, IEnumerable<string> compared) =>
        new(this[sample, algorithm], [.. compared.Select(rival => this[sample, rival])])
        {
            HasDistinctGraphs = hasDistinctGraphs.GetOrAdd(sample, HasDistinctGraphs),
        };

    public IEnumerable<GraphFacts> Graphs(string sample) =>
        this[sample, Algorithms(sample)[0]].Select(row => row.Graph);

    private bool HasDistinctGraphs(string sample) =>
        Graphs(sample).DistinctBy(graph => graph.Fingerprint).Count() == Graphs(sample).Count();

    private static OrderedDictionary<string, OrderedDictionary<string, Result[]>> Arrange(IEnumerable<Result> rows)
    {
        var samples = new OrderedDictionary<string, OrderedDictionary<string, Result[]>>();
        foreach (var series in rows.GroupBy(row => (row.Sample, row.Algorithm)))
        {
            var (sample, algorithm) = series.Key;
            samples.TryAdd(sample, []);
            samples[sample][algorithm] = [.. series];
        }
        return samples;
    }
}
