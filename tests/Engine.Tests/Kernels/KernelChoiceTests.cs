using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels;
using VcRepro.Engine.Tests.Statistics;

namespace VcRepro.Engine.Tests.Kernels;

[Parallelizable(ParallelScope.All)]
[Category("Slow")]
public class KernelChoiceTests
{
    private static IEnumerable<Algorithm> WithKernels => AlgorithmRegistry.WithKernels;

    // On each side of every limit at which the choice changes: degrees that just fit a byte, and matrices that just
    // fit.
    private static IEnumerable<Graph> AtTheLimits =>
    [
        .. new[] { 254, 255, 256, 257 }.Select(WithHub),
        .. new[] { 64, 65, 128, 129 }.Select(n => TestGraphs.Generate("gnp", n, 0.7).Graph),
        .. new[] { 2048, 2049 }.Select(n => TestGraphs.Generate("gnp", n, 0.002).Graph),
        .. new[] { 256, 257, 2048, 4096 }.Select(Star),
        .. new[] { 4096, 4097 }.Select(n => TestGraphs.Generate("tree", n).Graph),
        .. new[] { 1001, 1002 }.Select(n => TestGraphs.Generate("path", n).Graph),
    ];

    [Test]
    public void Every_kernel_is_under_test() => Assert.That(
        KernelCase.All
            .Select(kernel => kernel.Type.IsGenericType ? kernel.Type.GetGenericTypeDefinition() : kernel.Type)
            .Distinct().Append(typeof(OneByOne)),
        Is.EquivalentTo(
            typeof(Kernel).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Kernel)) && !type.IsAbstract)));

    [TestCaseSource(nameof(WithKernels))]
    public void The_chosen_kernel_follows_the_readable_version_at_every_limit(Algorithm algorithm)
    {
        foreach (var graph in AtTheLimits)
            Assert.That(
                ChiSquare.TwoSample(
                    Simulation.Run(graph, algorithm, Implementation.Kernels, 500, seed: 1),
                    Simulation.Run(graph, algorithm, Implementation.Readable, 500, seed: 2)),
                Is.GreaterThan(ChiSquare.Alpha), $"{graph.VertexCount} vertices, maximum degree {graph.MaxDegree}");
    }

    // A matching on 4,096 vertices has as many vertices as a lockstep draw can choose from.
    [TestCaseSource(nameof(WithKernels))]
    public void The_chosen_kernel_finds_the_only_possible_size_on_matchings_and_edgeless_graphs(Algorithm algorithm)
    {
        foreach (int n in new[] { 0, 1, 2, 3, 64, 128, 2048, 2049, 4096, 4097, 25_000, 25_001 })
            foreach (int edges in new[] { 0, n / 2 })
            {
                var graph = Graph.FromEdges(n, [.. Enumerable.Range(0, edges).Select(i => new Edge(2 * i, 2 * i + 1))]);
                Assert.That(
                    Simulation.Run(graph, algorithm, Implementation.Kernels, 33, seed: 1).Bins.Select(bin => bin.Size),
                    Is.EqualTo(new[] { algorithm.Id == "ED" ? 2 * edges : edges }), $"{n} vertices, {edges} edges");
            }
    }

    [Test]
    public void The_two_sample_test_rejects_a_wrong_algorithm_at_that_scale()
    {
        var graph = TestGraphs.Generate("tree", 127).Graph;
        var wrong = WrongAlgorithms.All.Single(mistake => mistake.Algorithm.Id == "ED").Algorithm;
        Assert.That(
            ChiSquare.TwoSample(
                Simulation.Run(graph, wrong, 2_000, seed: 1),
                Simulation.Run(graph, AlgorithmRegistry.Get("ED"), 2_000, seed: 2)),
            Is.LessThan(ChiSquare.Alpha));
    }

    private static Graph Star(int vertices) =>
        Graph.FromEdges(vertices, [.. Enumerable.Range(1, vertices - 1).Select(v => new Edge(0, v))]);

    private static Graph WithHub(int degree) => Graph.FromEdges(
        300,
        [
            .. TestGraphs.Generate("gnp", 299, 0.05).Graph.Edges(),
            .. Enumerable.Range(0, degree).Select(v => new Edge(v, 299)),
        ]);
}
