using VcRepro.Engine.Graphs;
using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Planning;

/// <summary>The search for optima, with the budget that studies give it.</summary>
internal static class Optima
{
    /// <summary>Changes whenever the search's answers may have.</summary>
    public static UInt128 Code { get; } = CodeFingerprint.Of(nameof(Optima));

    public static OptimumBounds Of(Graph graph, Cache cache)
    {
        var key = Checksum.Of($"optimum {graph.Fingerprint.Hex()} {Code.Hex()}");
        if (cache.Take(key)?.Split(' ') is [var lower, var upper, var source])
            return new(int.Parse(lower, null), int.Parse(upper, null), Enum.Parse<OptimumSource>(source));
        var optimum = Search(graph);
        cache.Add(key, $"{optimum.Lower} {optimum.Upper} {optimum.Source}");
        return optimum;
    }

    private static OptimumBounds Search(Graph graph) => OptimumSolver.Solve(graph, OptimumSolver.DefaultSteps).Bounds;
}
