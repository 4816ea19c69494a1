namespace VcRepro.Pipeline.Planning;

/// <summary>One algorithm on one graph of a sample: the work for row <paramref name="Row"/> of the results.</summary>
internal sealed record Job(int Row, string Sample, SampleGraph SampleGraph, AlgorithmRunner Algorithm)
{
    /// <summary>Jobs with the same key do the same trials, which are then run once.</summary>
    public (UInt128 Graph, string Algorithm) Key => (SampleGraph.Graph.Fingerprint, Algorithm.Id);

    public double Cost => (double)Algorithm.Cost(SampleGraph.Graph) * Algorithm.Trials;
}
