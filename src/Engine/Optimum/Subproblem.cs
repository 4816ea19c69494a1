using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Optimum;

/// <summary>A graph with its best cover and lower bound so far, which close in on each other turn by turn.</summary>
internal sealed class Subproblem
{
    // Branch and bound gets more of a turn than local search on graphs smaller than this, and less on larger ones.
    private const int EvenSplitVertices = 1024;

    private readonly Graph graph;
    private readonly Budget budget;
    private BitsetSearch? search;

    /// <summary>Takes greedy bounds. A bipartite graph is then solved outright, if the budget lasts.</summary>
    public Subproblem(Graph graph, int knownLower, Budget budget)
    {
        this.graph = graph;
        this.budget = budget;
        Lower = Math.Max(knownLower, Greedy.LowerBound(graph, budget));
        Best = new(Greedy.Cover(graph, budget));
        if (!budget.IsSpent)
            IsBipartite = SolveIfBipartite();
    }

    public BestCover Best { get; private set; }

    public int Lower { get; private set; }

    public bool IsBipartite { get; }

    public bool IsProven => Lower == Best.Size;

    /// <summary>Runs branch and bound, then local search.</summary>
    /// <param name="effort">The steps of local search for each vertex and edge.</param>
    /// <param name="keepSearch">Whether to hold the matrices, so that the next turn can resume.</param>
    public void TakeTurn(long effort, bool keepSearch)
    {
        long n = graph.VertexCount, steps = effort * (n + graph.EdgeCount), searchSteps = steps / n * EvenSplitVertices;

        // Setting up takes n² steps, so a shorter turn is not worth it.
        if (n <= BitsetSearch.MaxVertices && searchSteps >= n * n)
        {
            search ??= new(graph, budget);
            if (search.Run(Best, budget.Steps + searchSteps))
                Lower = Best.Size;
        }
        if (!IsProven)
            new LocalSearch(graph, Best, budget).Anneal(steps, Lower);
        if (IsProven || !keepSearch)
            search = null;
    }

    private bool SolveIfBipartite()
    {
        budget.Spend(10L * (graph.VertexCount + graph.EdgeCount));
        var (order, parent) = graph.BreadthFirstForest();
        var isLeft = new bool[graph.VertexCount];
        foreach (int v in order)
            isLeft[v] = parent[v] < 0 || !isLeft[parent[v]];
        for (int u = 0; u < isLeft.Length; u++)
            foreach (int v in graph.Neighbours(u))
                if (isLeft[u] == isLeft[v])
                    return false;

        var matching = new Matching(graph, Enumerable.Range(0, isLeft.Length).Where(v => isLeft[v]), budget);
        Lower = Math.Max(Lower, matching.Size);
        if (matching.IsMaximum)
            Best = new([.. isLeft.Select((left, v) => left ? matching.CoversLeft(v) : matching.CoversRight(v))]);
        return true;
    }
}
