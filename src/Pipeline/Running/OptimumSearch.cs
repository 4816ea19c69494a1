using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Running;

/// <summary>The search for optima, with the budget that studies give it.</summary>
internal static class OptimumSearch
{
    public static OptimumBounds Of(Graph graph, Cache cache)
    {
        var key = Checksum.Of($"optimum {graph.Fingerprint.Hex()} {CodeFingerprint.WithoutAlgorithms.Hex()}");
        if (cache.Find(key)?.Split(' ') is [var lower, var upper, var source])
            return new(int.Parse(lower, null), int.Parse(upper, null), Enum.Parse<OptimumSource>(source));
        var optimum = Search(graph);
        cache.Add(key, $"{optimum.Lower} {optimum.Upper} {optimum.Source}");
        return optimum;
    }

    /// <summary>A solution's bounds, once its cover has been seen to bear them out.</summary>
    /// <exception cref="InvalidCoverException">It does not.</exception>
    public static OptimumBounds Checked(Graph graph, Solution solution)
    {
        var cover = new bool[graph.VertexCount];
        foreach (int vertex in solution.Cover)
            cover[vertex] = true;
        string search = $"the search for the optimum of the graph {graph.Fingerprint.Hex()}";
        if (graph.FindUncoveredEdge(cover) is var (u, v))
            throw new InvalidCoverException($"{search} missed the edge {u + 1} {v + 1}");
        if (solution.Bounds.Lower > solution.Cover.Count)
            throw new InvalidCoverException($"{search} found a cover below its own lower bound");
        return solution.Bounds;
    }

    private static OptimumBounds Search(Graph graph) =>
        Checked(graph, OptimumSolver.Solve(graph, OptimumSolver.DefaultSteps));
}
