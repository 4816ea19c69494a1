using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Tests.Golden;

/// <summary>
/// Snapshots each algorithm's readable version and its kernels apart, so that an edit to either alone is seen.
/// </summary>
[Category("Golden")]
public class AlgorithmSnapshotTests
{
    /// <summary>Between them, these graphs reach every kernel.</summary>
    public const string Spec = """
        version: 1
        samples:
          - id: small
            graphs:
              - {family: tree, n: 40}
              - {family: grid, a: 5, b: 6}
              - {family: gnp, n: 30, p: [0.1, 0.8]}
              - {family: anti-mdg, n: 8}
          - id: large
            graphs:
              - {family: gnp, n: [100, 150], p: 0.4}
              - {family: torus, a: 23, b: 23}
              - {family: prow, n: 17}

        """;

    private const int Trials = 2000;

    private static readonly IReadOnlyDictionary<string, SampleGraph[]> Graphs =
        Studies.Load(Studies.Parse(Spec).Samples).Graphs;

    // Pruning is the same code after every algorithm.
    private static IEnumerable<Algorithm> Recorded =>
        AlgorithmRegistry.All.Where(algorithm => !algorithm.Id.Contains('+') || algorithm.Id == "ED+prune");

    private static IEnumerable<SampleGraph> AllGraphs => Graphs["small"].Concat(Graphs["large"]);

    [TestCaseSource(nameof(Recorded))]
    public Task Seeded_covers_and_sizes_are_the_recorded_ones(Algorithm algorithm) =>
        Snapshot.Match($"algorithm-{algorithm.Id}", Text(algorithm), recorded => Diagnose(recorded, algorithm));

    [Test]
    public void The_recorded_graphs_reach_every_kernel() => Assert.That(
        Recorded.SelectMany(_ => AllGraphs, (algorithm, instance) =>
        {
            using var kernel = algorithm.Kernels?.Invoke(instance.Build());
            return kernel?.GetType().Name ?? nameof(OneByOne);
        }).Distinct(),
        Is.EquivalentTo(
            typeof(Kernel).Assembly.GetTypes()
                .Where(type => type.IsSubclassOf(typeof(Kernel)) && !type.IsAbstract).Select(type => type.Name)));

    [Test]
    public void A_fault_in_the_readable_version_alone_is_diagnosed()
    {
        var right = AlgorithmRegistry.Get("ED");
        var wrong = WrongAlgorithms.All.Single(mistake => mistake.Algorithm.Id == "ED").Algorithm;
        string diagnosis = Diagnose(Text(right), new("ED", "", wrong.Prepare) { Kernels = right.Kernels });
        Assert.That(diagnosis, Does.Match(@"readable +ED +worse").And.Match(@"kernel +ED +identical"));
    }

    [Test]
    public void A_kernel_that_only_draws_other_numbers_is_diagnosed()
    {
        var right = AlgorithmRegistry.Get("LR");
        var other = new Algorithm("LR", "", right.Prepare) { Kernels = g => new OneByOne(g, right.Prepare(g)) };
        string diagnosis = Diagnose(Text(right), other);
        Assert.That(diagnosis, Does.Match(@"kernel +LR +equivalent").And.Match(@"readable +LR +identical"));
    }

    private static string Diagnose(string recorded, Algorithm algorithm) =>
        Snapshot.Diagnose(recorded.Split("\n\n")[1], Sizes(algorithm));

    private static string Text(Algorithm algorithm)
    {
        var readableCovers = Graphs["small"].Select(instance =>
            $"readable, {instance.Facts.Name}: {Members(algorithm.FindCover(instance.Build(), seed: 1))}");
        var kernelCovers = AllGraphs.Where(_ => algorithm.Kernels is not null).Select(instance =>
            $"kernel, {instance.Facts.Name}: {Members(KernelCover(algorithm, instance.Build()))}");
        var covers = readableCovers.Concat(kernelCovers);
        return $"{string.Join('\n', covers)}\n\n{ResultsCsv.Write(Sizes(algorithm))}";
    }

    private static List<Result> Sizes(Algorithm algorithm)
    {
        Result Row(string name, SampleGraph instance, Implementation version) => new(
            name, instance.Facts, algorithm.Id, Simulation.Run(instance.Build(), algorithm, version, Trials, seed: 1));

        return
        [
            .. Graphs["small"].Select(instance => Row("readable", instance, Implementation.Readable)),
            .. AllGraphs.Where(_ => algorithm.Kernels is not null)
                .Select(instance => Row("kernel", instance, Implementation.Kernels)),
        ];
    }

    private static bool[] KernelCover(Algorithm algorithm, Graph graph)
    {
        using var kernel = algorithm.Start(graph, Implementation.Kernels);
        var cover = new bool[graph.VertexCount];
        kernel.Run(new Rng(1), new int[1]);
        kernel.CopyLastCover(cover);
        return cover;
    }

    private static string Members(bool[] cover) => string.Concat(cover.Select(covered => covered ? '1' : '0'));
}
