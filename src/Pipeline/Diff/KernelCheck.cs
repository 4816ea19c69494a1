using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Generators;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Pipeline.Diff;

/// <summary>
/// Holds an algorithm's kernels against its readable version on about 50 graphs, by the covers' sizes and by where the
/// covers lie. Each of these 100 tests or fewer fails by chance at most once in a million seeds, so sound kernels are
/// refused at most once in 10,000.
/// </summary>
internal static class KernelCheck
{
    private const double Alpha = 1e-6;

    // A graph gets as many trials as this many visits to its vertices and edges allow.
    private const int StepsForGraph = 10_000_000, MinTrials = 200, MaxTrials = 20_000;

    // A kernel hands back one cover a block, so whole covers are compared only on the smaller graphs.
    private const int WholeCovers = 500, MaxSizeForWholeCovers = 2500;

    /// <summary>From small to large, these reach every kernel at every width.</summary>
    public static IReadOnlyList<(string Name, Graph Graph)> Graphs { get; } =
    [
        // A random search found the first four, on which biased ties change the sizes most.
        Small(10, "07 15 18 23 36 49 56 59 67"),
        Small(10, "06 07 08 12 14 15 16 23 25 27 35 37 38 39 46 47 49 57 58 59 67 68"),
        Small(9, "03 07 15 18 24 25 26 28 36 38 46 47 56 67 78"),
        Small(9, "01 03 04 06 12 15 16 18 25 27 28 34 36 37 45 48 57 58 67 68"),
        Small(12, "01 12 23 24 45 67 78 89 9a"), Small(11, "01 02 12 23 56 67 78 89 9a a5"),
        Of("path", 8), Of("star", 4), Of("regular", 10, 3), Of("gnp", 12, 0.7),
        .. new[] { 40, 100, 200, 400 }.SelectMany(n => new[]
        {
            Of("tree", n), Of("gnp", n, 4.0 / n), Of("gnp", n, 0.25), Of("gnp", n, 0.8),
        }),
        Of("grid", 7, 9), Of("torus", 9, 11), Of("torus", 19, 17), Of("grid", 45, 45),
        Of("hypercube", 9), Of("hypercube", 12), Of("regular", 350, 3), Of("regular", 3000, 5),
        Of("anti-mdg", 100), Of("avis-imamura", 20), Of("prow", 20), Of("modified-prow", 20),
        Of("path", 700), Of("tree", 1000), Of("tree", 4000), Of("tree", 20_000),
        Of("gnp", 1000, 0.1), Of("gnp", 2000, 0.002), Of("gnp", 2000, 0.02), Of("gnp", 6000, 0.001),
        Of("gnp", 24_000, 0.0001), Of("grid", 250, 250),
    ];

    /// <summary>Each algorithm whose kernels do not match, with the first graph that shows it.</summary>
    public static IEnumerable<(string Id, string How)> Disagreements(IEnumerable<Algorithm> algorithms)
    {
        foreach (var algorithm in algorithms)
        {
            Terminal.Note($"Holding the kernels of {algorithm} against its readable version.");
            var faults =
                from named in Graphs.AsParallel().AsOrdered()
                let fault = Disagreement(algorithm, named.Graph)
                where fault is not null
                select $"on the graph {named.Name}, {fault}";
            if (faults.FirstOrDefault() is { } first)
                yield return (algorithm.Id, first);
        }
    }

    /// <summary>How the two versions differ on a graph, or null if they cannot be told apart.</summary>
    public static string? Disagreement(Algorithm algorithm, Graph graph)
    {
        try
        {
            using var kernel = algorithm.Kernels?.For(graph);
            return kernel is null ? null : Compare(algorithm, graph, kernel.GetType().Name.Split('`')[0]);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return fault.Message;
        }
    }

    private static string? Compare(Algorithm algorithm, Graph graph, string kernelName)
    {
        int size = graph.VertexCount + graph.EdgeCount;
        int trials = Math.Clamp(StepsForGraph / size, MinTrials, MaxTrials);
        var readable = Simulation.Run(graph, algorithm, Implementation.Readable, trials, seed: 1);
        var fast = Simulation.Run(graph, algorithm, Implementation.Kernels, 3 * trials, seed: 2);
        if (Differ(readable, fast))
            return $"covers average {readable.Mean.Fixed(2)} as written, and {fast.Mean.Fixed(2)} in {kernelName}";
        if (size > MaxSizeForWholeCovers)
            return null;
        var readableSums = VertexSums(graph, algorithm, Implementation.Readable, seed: 3);
        var fastSums = VertexSums(graph, algorithm, Implementation.Kernels, seed: 4);
        return Differ(readableSums, fastSums) ? $"{kernelName} favours other vertices" : null;
    }

    private static bool Differ(SizeHistogram one, SizeHistogram other) =>
        Comparison.Of(sample: "", algorithm: "", [new("", one, other)], Alpha).Moved;

    /// <summary>The sums of the covered vertices' numbers, which show biased ties even where sizes do not.</summary>
    private static SizeHistogram VertexSums(Graph graph, Algorithm algorithm, Implementation version, ulong seed)
    {
        using var kernel = algorithm.Start(graph, version);
        var cover = new bool[graph.VertexCount];
        var sums = new List<(int Sum, long Count)>();
        for (int trial = 0; trial < WholeCovers; trial++)
        {
            kernel.Run(new Rng(Rng.Derive(seed, trial)), new int[1]);
            kernel.CopyLastCover(cover);
            sums.Add((Enumerable.Range(0, cover.Length).Where(v => cover[v]).Sum(), 1));
        }
        return SizeHistogram.FromCounts(sums);
    }

    private static (string, Graph) Of(string name, params double[] arguments)
    {
        var family = GraphFamily.Get(name);
        var byName = family.Parameters.Select(parameter => parameter.Name).Zip(arguments).ToDictionary();
        var words = byName.Select(argument => $"{argument.Key}={argument.Value.Short()}");
        return ($"{name} {string.Join(' ', words)}", family.Generate(byName, seed: 1).Graph);
    }

    // Each edge is two hexadecimal digits.
    private static (string, Graph) Small(int vertices, string edges)
    {
        var list = Convert.FromHexString(edges.Replace(" ", "")).Select(ends => new Edge(ends / 16, ends % 16));
        return ($"with the edges {edges}", Graph.FromEdges(vertices, [.. list]));
    }
}
