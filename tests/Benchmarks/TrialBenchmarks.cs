using BenchmarkDotNet.Attributes;
using QuikGraph;
using QuikGraph.Algorithms.VertexCover;
using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;

namespace VcRepro.Benchmarks;

/// <summary>
/// One operation is one trial on each of a sample's representatives. Setting up and checking covers count too.
/// </summary>
public class TrialBenchmarks
{
    private const int KernelTrials = 10_000, ReadableTrials = Baseline.Trials;

    private Graph[] graphs;
    private Algorithm algorithm;

    public static IEnumerable<string> Samples => Workload.Samples;

    public static IEnumerable<string> Algorithms => AlgorithmRegistry.Standard.Select(algorithm => algorithm.Id);

    [ParamsSource(nameof(Samples))]
    public string Sample { get; set; }

    [ParamsSource(nameof(Algorithms))]
    public string Algorithm { get; set; }

    [GlobalSetup]
    public void Load()
    {
        graphs = Workload.Representatives(Sample);
        algorithm = AlgorithmRegistry.Get(Algorithm);
    }

    [Benchmark(OperationsPerInvoke = KernelTrials)]
    public long Kernel() =>
        graphs.Sum(graph => Simulation.Run(graph, algorithm, Implementation.Kernels, KernelTrials, seed: 1).Total);

    [Benchmark(OperationsPerInvoke = ReadableTrials)]
    public long Readable() =>
        graphs.Sum(graph => Simulation.Run(graph, algorithm, Implementation.Readable, ReadableTrials, seed: 1).Total);
}

/// <summary>QuikGraph's 2-approximation, the nearest thing to ED in a .NET library.</summary>
public class QuikGraphBenchmarks
{
    private List<UndirectedGraph<int, SEquatableEdge<int>>> graphs;

    public static IEnumerable<string> Samples => Workload.Samples;

    [ParamsSource(nameof(Samples))]
    public string Sample { get; set; }

    [GlobalSetup]
    public void Load() => graphs = [.. Workload.Representatives(Sample).Select(graph =>
        graph.Edges()
            .Select(edge => new SEquatableEdge<int>(edge.U, edge.V)).ToUndirectedGraph<int, SEquatableEdge<int>>())];

    [Benchmark]
    public long QuikGraph() => graphs.Sum(graph =>
    {
        var approximation =
            new MinimumVertexCoverApproximationAlgorithm<int, SEquatableEdge<int>>(graph, new Random(1));
        approximation.Compute();
        return approximation.CoverSet.Count;
    });
}
