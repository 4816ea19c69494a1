using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Algorithms;

/// <summary>Runs an algorithm many times on a graph.</summary>
public static class Simulation
{
    /// <summary>
    /// Runs the trials on the calling thread. The result depends on the arguments alone: not on the processor, nor on
    /// what else is run.
    /// </summary>
    /// <exception cref="InvalidCoverException">A trial left an edge uncovered. Every trial is checked.</exception>
    public static SizeHistogram Run(Graph graph, Algorithm algorithm, int trials, ulong seed) =>
        Run(graph, algorithm, CheckedKernels.OfThisBuild.Trusted(algorithm), trials, seed);

    /// <summary>
    /// How many trials share one random stream. Large graphs get short blocks, so that their trials can be divided
    /// among threads and saved often.
    /// </summary>
    internal static int BlockSize(Graph graph)
    {
        const long StepsInBlock = 1L << 26;
        long stepsInTrial = 1L + graph.VertexCount + graph.EdgeCount;
        return (int)Math.Clamp(StepsInBlock / stepsInTrial, 1, Kernel.MaxTrials);
    }

    /// <summary>Runs a series, or the part of one from <paramref name="firstTrial"/>, which starts a block.</summary>
    internal static SizeHistogram Run(
        Graph graph, Algorithm algorithm, Implementation implementation, int trials, ulong seed, int firstTrial = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(trials);
        using var kernel = algorithm.Start(graph, implementation);
        ulong series = SeedOfSeries(graph, algorithm, seed);
        int blockSize = BlockSize(graph);
        var counts = new int[graph.VertexCount + 1];
        Span<int> block = stackalloc int[blockSize];

        for (long done = 0; done < trials; done += blockSize)
        {
            var sizes = block[..(int)Math.Min(blockSize, trials - done)];
            long blockNumber = (firstTrial + done) / blockSize;
            kernel.Run(new Rng(Rng.Derive(series, blockNumber)), sizes);
            if (kernel.Fault is { } fault)
                throw InvalidCoverException.Because(fault);
            foreach (int size in sizes)
                counts[size]++;
        }
        return SizeHistogram.FromCounts(Occurring(counts));
    }

    /// <summary>
    /// Runs trials again, to get the first of their covers that has this size. To keep covers would slow every trial.
    /// </summary>
    /// <returns>Null if none has, which an algorithm with chances of its own can bring about.</returns>
    internal static bool[]? Replay(
        Graph graph, Algorithm algorithm, Implementation implementation, int trials, ulong seed, int firstTrial,
        int size)
    {
        using var kernel = algorithm.Start(graph, implementation);
        ulong series = SeedOfSeries(graph, algorithm, seed);
        int blockSize = BlockSize(graph);
        var cover = new bool[graph.VertexCount];
        for (long done = 0; done < trials; done += blockSize)
        {
            var sizes = new int[Math.Min(blockSize, trials - done)];
            ulong block = Rng.Derive(series, (firstTrial + done) / blockSize);
            kernel.Run(new Rng(block), sizes);
            int place = Array.IndexOf(sizes, size);
            if (place < 0)
                continue;
            // A kernel hands back only its last cover, and a trial does not depend on those after it.
            kernel.Run(new Rng(block), sizes.AsSpan(..(place + 1)));
            kernel.CopyLastCover(cover);
            if (cover.AsSpan().Count(true) == size && graph.FindUncoveredEdge(cover) is null)
                return cover;
        }
        return null;
    }

    private static ulong SeedOfSeries(Graph graph, Algorithm algorithm, ulong seed) =>
        Rng.Derive(seed, $"{graph.Fingerprint:x32} {algorithm.Id}");

    private static IEnumerable<(int, long)> Occurring(int[] counts)
    {
        for (int size = 0; size < counts.Length; size++)
            if (counts[size] > 0)
                yield return (size, counts[size]);
    }
}
