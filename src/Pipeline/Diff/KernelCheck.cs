using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Pipeline.Diff;

/// <summary>
/// Holds an algorithm's kernels against its readable version on the probe graphs, by the covers' sizes and by where the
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

    /// <summary>Each algorithm whose kernels do not match, with the first graph that shows it.</summary>
    public static IEnumerable<(string Id, string How)> Disagreements(IEnumerable<Algorithm> algorithms)
    {
        foreach (var algorithm in algorithms)
        {
            Terminal.Note($"Holding the kernels of {algorithm} against its readable version.");
            var faults =
                from named in Probes.Graphs.AsParallel().AsOrdered()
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
            using var kernel = algorithm.Kernels?.Invoke(graph);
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
}
