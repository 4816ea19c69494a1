using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;
using VcRepro.Engine.Generators;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Algorithms;

/// <summary>What the two versions of an algorithm do on the probe graphs, each as a digest of seeded covers.</summary>
internal sealed record Behaviour(string Readable, string Kernels);

/// <summary>Tells whether an edit changed what an algorithm does, by running it.</summary>
internal static class Probes
{
    // A graph gets as many trials as this many visits to its vertices and edges allow.
    private const int ReadableSteps = 100_000, KernelSteps = 500_000;

    /// <summary>From small to large, these reach every kernel at every width, and every family of graphs.</summary>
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
        Of("complete-bipartite", 15), Of("regular-bipartite", 60, 4), Of("leafy-bipartite", 20, 3),
        Of("grid", 7, 9), Of("torus", 9, 11), Of("torus", 19, 17), Of("grid", 45, 45),
        Of("hypercube", 9), Of("hypercube", 12), Of("regular", 350, 3), Of("regular", 3000, 5),
        Of("anti-mdg", 100), Of("avis-imamura", 20), Of("prow", 20), Of("modified-prow", 20),
        Of("prow-u-last", 8), Of("modified-prow-u-last", 8), Of("model-rb", 30, 15),
        Of("path", 700), Of("tree", 1000), Of("tree", 4000), Of("tree", 20_000),
        Of("gnp", 1000, 0.1), Of("gnp", 2000, 0.002), Of("gnp", 2000, 0.02), Of("gnp", 6000, 0.001),
        Of("gnp", 24_000, 0.0001), Of("grid", 250, 250),
    ];

    public static Behaviour Run(Algorithm algorithm) => new(
        OverAllGraphs(graph => ReadableDigest(algorithm, graph, Trials(graph, ReadableSteps))),
        OverAllGraphs(graph => KernelDigest(algorithm, graph)));

    /// <summary>A digest of the readable version's first covers of a graph, from a fixed seed.</summary>
    public static ulong ReadableDigest(Algorithm algorithm, Graph graph, int trials) => Digest(hash =>
    {
        var finder = algorithm.Prepare(graph);
        var rng = new Rng(Rng.Derive(1, $"{graph.Fingerprint:x32}"));
        var cover = new bool[graph.VertexCount];
        for (int trial = 0; trial < trials; trial++)
        {
            Array.Clear(cover);
            finder.Find(ref rng, cover);
            hash.Append(MemoryMarshal.AsBytes(cover.AsSpan()));
        }
    });

    private static ulong KernelDigest(Algorithm algorithm, Graph graph) => Digest(hash =>
    {
        using var kernel = algorithm.Kernels?.Invoke(graph);
        if (kernel is null)
            return;
        var sizes = new int[Trials(graph, KernelSteps)];
        var cover = new bool[graph.VertexCount];

        // A second block shows whatever the first one leaves behind. Only smaller graphs can afford it.
        uint blocks = sizes.Length == Kernel.MaxTrials ? 2u : 1u;
        for (ulong seed = 1; seed <= blocks; seed++)
        {
            kernel.Run(new Rng(seed), sizes);
            kernel.CopyLastCover(cover);
            hash.Append(MemoryMarshal.AsBytes(sizes.AsSpan()));
            hash.Append(MemoryMarshal.AsBytes(cover.AsSpan()));
            hash.Append(Encoding.UTF8.GetBytes(kernel.Fault ?? ""));
        }
    });

    // A crash is behaviour too.
    private static ulong Digest(Action<XxHash3> fill)
    {
        var hash = new XxHash3();
        try
        {
            fill(hash);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            hash.Append(Encoding.UTF8.GetBytes(fault.GetType().Name));
        }
        return hash.GetCurrentHashAsUInt64();
    }

    private static string OverAllGraphs(Func<Graph, ulong> digest)
    {
        ulong[] digests = [.. Graphs.AsParallel().AsOrdered().Select(named => digest(named.Graph))];
        return $"{XxHash3.HashToUInt64(MemoryMarshal.AsBytes(digests.AsSpan())):x16}";
    }

    private static int Trials(Graph graph, int steps) =>
        Math.Clamp(steps / (graph.VertexCount + graph.EdgeCount), 1, Kernel.MaxTrials);

    private static (string, Graph) Of(string name, params double[] arguments)
    {
        var family = GraphFamily.Get(name);
        var byName = family.Parameters.Select(parameter => parameter.Name).Zip(arguments).ToDictionary();
        var words = byName.Select(argument => FormattableString.Invariant($"{argument.Key}={argument.Value}"));
        return ($"{name} {string.Join(' ', words)}", family.Generate(byName, seed: 1).Graph);
    }

    // Each edge is two hexadecimal digits.
    private static (string, Graph) Small(int vertices, string edges)
    {
        var list = Convert.FromHexString(edges.Replace(" ", "")).Select(ends => new Edge(ends / 16, ends % 16));
        return ($"with the edges {edges}", Graph.FromEdges(vertices, [.. list]));
    }
}
