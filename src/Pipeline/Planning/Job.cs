namespace VcRepro.Pipeline.Planning;

/// <summary>
/// One algorithm on one graph of a sample: the work for row <paramref name="Row"/> of the results. A graph that is in
/// two samples has two jobs, which share their trials.
/// </summary>
internal sealed record Job(int Row, string Sample, SampleGraph Graph, AlgorithmRunner Algorithm)
{
    /// <summary>The estimated nanoseconds for jobs that are all on one graph.</summary>
    public static double CostOf(IEnumerable<Job> jobs) =>
        jobs.DistinctBy(job => job.Algorithm.Id).Sum(job => job.Algorithm.Cost(job.Graph.Size, job.Algorithm.Trials));
}
