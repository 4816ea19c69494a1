using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Optimum;

/// <summary>Finds a minimum vertex cover, or a good one and a lower bound. Each call uses one thread.</summary>
public static class OptimumSolver
{
    /// <summary>A few seconds of work: far more than any graph of the paper's samples needs.</summary>
    internal const long DefaultSteps = 2_000_000_000;

    private const int FirstEffort = 32, MaxKeptSearches = 8;

    /// <summary>Searches until the optimum is proven. Cancelling does not throw: it returns the best so far.</summary>
    public static Solution Solve(Graph graph, CancellationToken cancellation) =>
        Solve(graph, new Budget(long.MaxValue, cancellation));

    /// <summary>Searches within a budget of work, with the same result on every machine.</summary>
    /// <param name="graph">The graph to cover.</param>
    /// <param name="maxSteps">The budget. A step is about one word or adjacency entry read from cache.</param>
    public static Solution Solve(Graph graph, long maxSteps)
    {
        // A graph that outgrows the processor's caches is several times slower to touch.
        int weight = Math.Clamp(graph.VertexCount / 100_000, 1, 6);
        return Solve(graph, new Budget(maxSteps / weight, CancellationToken.None));
    }

    /// <summary>Bounds in O(1): a vertex covers at most Δ edges, and one vertex can always be left out.</summary>
    internal static OptimumBounds Trivial(Graph graph)
    {
        if (graph.EdgeCount == 0)
            return OptimumBounds.Exactly(0, OptimumSource.None);
        int lower = (graph.EdgeCount - 1) / graph.MaxDegree + 1;
        int upper = Math.Min(graph.VertexCount - 1, graph.EdgeCount);
        return new(lower, upper, OptimumSource.None);
    }

    private static Solution Solve(Graph graph, Budget budget)
    {
        var whole = new Subproblem(graph, Trivial(graph).Lower, budget);
        var source = whole.IsBipartite ? OptimumSource.Matching : OptimumSource.Search;
        if (whole.IsProven || budget.IsSpent)
            return new(whole.Best.Flags, whole.Lower, source);

        var reducer = new Reducer(graph, budget);
        var components = reducer.Reduce();
        if (budget.IsSpent)
        {
            int relaxed = reducer.Offset + components.Sum(component => component.Lower);
            return new(whole.Best.Flags, Math.Max(whole.Lower, relaxed), source);
        }

        var parts = components.ConvertAll(component => new Subproblem(component.Graph, component.Lower, budget));
        TakeTurns(parts, budget);
        var reducedCover = components.SelectMany((component, i) => component.InWhole(parts[i].Best.Flags));
        bool[] lifted = reducer.Lift(reducedCover);
        bool[] cover = lifted.AsSpan().Count(true) < whole.Best.Size ? lifted : whole.Best.Flags;
        int lower = Math.Max(whole.Lower, reducer.Offset + parts.Sum(part => part.Lower));
        return new(cover, lower, source);
    }

    // Turns double in length, so no hard component starves the others, and restarts cost only a constant factor.
    private static void TakeTurns(List<Subproblem> parts, Budget budget)
    {
        var open = parts.FindAll(part => !part.IsProven);
        for (long effort = FirstEffort; open.Count > 0 && !budget.IsSpent; effort *= 2)
        {
            foreach (var part in open.TakeWhile(_ => !budget.IsSpent))
                part.TakeTurn(effort, keepSearches: open.Count <= MaxKeptSearches);
            open.RemoveAll(part => part.IsProven);
        }
    }
}
