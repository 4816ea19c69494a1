namespace VcRepro.Pipeline.Planning;

/// <summary>
/// Some algorithms on one graph of a sample. Each gives a row of the results, counted from <paramref name="FirstRow"/>.
/// A graph that is in two samples has two jobs, which share their trials.
/// </summary>
internal sealed record Job(int FirstRow, string Sample, SampleGraph Graph, IReadOnlyList<AlgorithmRunner> Algorithms)
{
    /// <summary>Where the run's folder keeps the graph's best cover, or null if it does not.</summary>
    public string? CoverPath { get; init; }

    public IEnumerable<int> Rows => Enumerable.Range(FirstRow, Algorithms.Count);

    /// <summary>The jobs of each distinct graph, in the order in which the graphs first appear.</summary>
    public static List<Job[]> ByGraph(IEnumerable<Job> jobs) =>
        [.. jobs.GroupBy(job => job.Graph.Fingerprint, (_, sameGraph) => sameGraph.ToArray())];

    /// <summary>Each of the jobs' algorithms, once.</summary>
    public static IReadOnlyList<AlgorithmRunner> AlgorithmsOf(IReadOnlyList<Job> jobs)
    {
        if (jobs is [var only])
            return only.Algorithms;
        var lists = jobs.Select(job => job.Algorithms).Distinct();
        return [.. lists.SelectMany(list => list).DistinctBy(algorithm => algorithm.Id)];
    }

    /// <summary>The estimated nanoseconds for jobs that are all on one graph.</summary>
    public static double CostOf(Job[] jobs) =>
        AlgorithmsOf(jobs).Sum(algorithm => algorithm.Cost(jobs[0].Graph.Size, algorithm.Trials));

    /// <summary>The same work, as one job for each algorithm.</summary>
    public IEnumerable<Job> Split() =>
        Algorithms.Select((algorithm, i) => this with { FirstRow = FirstRow + i, Algorithms = [algorithm] });
}
