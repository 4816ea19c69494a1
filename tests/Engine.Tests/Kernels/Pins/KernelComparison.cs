using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels;
using VcRepro.Engine.Statistics;
using VcRepro.Engine.Tests.Statistics;

namespace VcRepro.Engine.Tests.Kernels.Pins;

/// <summary>
/// Holds kernels against their readable version on about 50 graphs, by two-sample tests of the covers' sizes and of
/// where they lie. Each of these 100 tests or fewer fails by chance with probability <see cref="ChiSquare.Alpha"/>, so
/// a sound pair is refused at most once in 10,000 seeds.
/// </summary>
internal static class KernelComparison
{
    // A graph gets as many trials as this many visits to its vertices and edges allow.
    private const int StepsForGraph = 10_000_000, MinTrials = 200, MaxTrials = 20_000;

    // A kernel hands back one cover a block, so whole covers are compared only on the smaller graphs.
    private const int WholeCovers = 500, MaxSizeForWholeCovers = 2500;

    /// <summary>From small to large, these reach every kernel at every width.</summary>
    public static IReadOnlyList<NamedGraph> Graphs { get; } =
    [
        .. TestGraphs.Revealing,
        .. new[] { 40, 100, 200, 400 }.SelectMany(n => new[]
        {
            Named("tree", n), Named("gnp", n, 4.0 / n), Named("gnp", n, 0.25), Named("gnp", n, 0.8),
        }),
        Named("grid", 7, 9), Named("torus", 9, 11), Named("torus", 19, 17), Named("grid", 45, 45),
        Named("hypercube", 9), Named("hypercube", 12), Named("regular", 350, 3), Named("regular", 3000, 5),
        Named("anti-mdg", 100), Named("avis-imamura", 20), Named("prow", 20), Named("modified-prow", 20),
        Named("path", 700), Named("tree", 1000), Named("tree", 4000), Named("tree", 20_000),
        Named("gnp", 1000, 0.1), Named("gnp", 2000, 0.002), Named("gnp", 2000, 0.02), Named("gnp", 6000, 0.001),
        Named("gnp", 24_000, 0.0001), Named("grid", 250, 250),
    ];

    /// <summary>Describes each graph on which the two differ. It works only as far as it is read.</summary>
    public static IEnumerable<string> Disagreements(KernelPair pair, IEnumerable<NamedGraph> graphs)
    {
        var fast = new Algorithm(pair.Readable.Id, "", pair.Readable.Prepare) { Kernel = pair.Kernel };
        foreach (var (name, graph) in graphs.Where(named => KernelType(pair, named.Graph) is not null))
        {
            int trials = Math.Clamp(StepsForGraph / (graph.VertexCount + graph.EdgeCount), MinTrials, MaxTrials);
            var readable = Simulation.Run(graph, pair.Readable, trials, seed: 1);
            var kernel = Simulation.Run(graph, fast, 3 * trials, seed: 2);
            if (ChiSquare.TwoSample(readable, kernel) < ChiSquare.Alpha)
                yield return $"on the graph '{name}' ({graph.VertexCount} vertices), covers average {readable.Mean:F2} "
                    + $"as written and {kernel.Mean:F2} in {KernelType(pair, graph).Name.Split('`')[0]}";

            if (graph.VertexCount + graph.EdgeCount > MaxSizeForWholeCovers)
                continue;
            var written = VertexSums(new OneByOne(graph, pair.Readable.Prepare(graph)), graph, seed: 3);
            if (ChiSquare.TwoSample(written, VertexSums(pair.Kernel(graph), graph, seed: 4)) < ChiSquare.Alpha)
                yield return $"on the graph '{name}' ({graph.VertexCount} vertices), they favour different vertices";
        }
    }

    /// <summary>The kernel that runs on a graph, or null for the readable version.</summary>
    public static Type KernelType(KernelPair pair, Graph graph)
    {
        using var kernel = pair.Kernel(graph);
        return kernel?.GetType();
    }

    /// <summary>The sums of the covered vertices' numbers, which show biased ties even where sizes do not.</summary>
    private static SizeHistogram VertexSums(Kernel kernel, Graph graph, ulong seed)
    {
        var cover = new bool[graph.VertexCount];
        var sums = new List<int>();
        using (kernel)
            for (int trial = 0; trial < WholeCovers; trial++)
            {
                kernel.Run(new Rng(Rng.Derive(seed, trial)), new int[1]);
                kernel.CopyLastCover(cover);
                sums.Add(Enumerable.Range(0, cover.Length).Where(v => cover[v]).Sum());
            }
        return ChiSquare.Tally(sums);
    }

    private static NamedGraph Named(string family, params double[] arguments) =>
        new($"{family} {string.Join(' ', arguments)}", TestGraphs.Generate(family, arguments).Graph);
}
