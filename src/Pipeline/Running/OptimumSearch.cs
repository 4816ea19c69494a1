using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Running;

/// <summary>The search for optima, with the budget that studies give it.</summary>
internal static class OptimumSearch
{
    /// <returns>The bounds, and the cover that gives the upper one.</returns>
    public static (OptimumBounds Bounds, bool[] Cover) Of(Graph graph, Cache cache)
    {
        var key = Checksum.Of($"optimum {graph.Fingerprint.Hex()} {CodeFingerprint.WithoutAlgorithms.Hex()}");
        if (cache.Find(key)?.Split(' ') is [var lower, var upper, var source, var storedCover])
        {
            var stored = new OptimumBounds(
                int.Parse(lower, null), int.Parse(upper, null), Enum.Parse<OptimumSource>(source));
            return (stored, StoredOutcome.Cover(storedCover));
        }
        var solution = OptimumSolver.Solve(graph, OptimumSolver.DefaultSteps);
        var optimum = Checked(graph, solution);
        bool[] cover = FlagsOf(solution, graph);
        cache.Add(key, $"{optimum.Lower} {optimum.Upper} {optimum.Source} {StoredOutcome.Text(cover)}");
        return (optimum, cover);
    }

    /// <summary>A solution's bounds, once its cover has been seen to bear them out.</summary>
    /// <exception cref="InvalidCoverException">It does not.</exception>
    public static OptimumBounds Checked(Graph graph, Solution solution)
    {
        string search = $"the search for the optimum of the graph {graph.Fingerprint.Hex()}";
        if (graph.FindUncoveredEdge(FlagsOf(solution, graph)) is var (u, v))
            throw new InvalidCoverException($"{search} missed the edge {u + 1} {v + 1}");
        if (solution.Bounds.Lower > solution.Cover.Count)
            throw new InvalidCoverException($"{search} found a cover below its own lower bound");
        return solution.Bounds;
    }

    private static bool[] FlagsOf(Solution solution, Graph graph)
    {
        var cover = new bool[graph.VertexCount];
        foreach (int vertex in solution.Cover)
            cover[vertex] = true;
        return cover;
    }
}
