using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Optimum;

/// <summary>A graph with its best cover and lower bound so far, which close in on each other turn by turn.</summary>
internal sealed class Subproblem
{
    // Branch and bound proves almost any graph of this size in milliseconds, and needs no help.
    private const int EasyVertices = 128;

    // Branch and bound gets more of a turn than local search on graphs smaller than this, and less on larger ones.
    private const int EvenSplitVertices = 1536;

    private readonly Graph graph;
    private readonly Budget budget;
    private CliquePartition? partition;
    private LocalSearch? localSearch;
    private TransversalSearch? transversalSearch;

    // One branch and bound goes straight for the proof. The other climbs by goals that it can reach much sooner.
    private BitsetSearch? proof, climb;

    /// <summary>Takes greedy bounds. A bipartite graph is then solved outright, if the budget lasts.</summary>
    public Subproblem(Graph graph, int knownLower, Budget budget)
    {
        this.graph = graph;
        this.budget = budget;
        int[] asNumbered = [.. Enumerable.Range(0, graph.VertexCount)];
        Lower = Math.Max(knownLower, CliquePartition.FirstFit(graph, asNumbered, budget).Lower);
        Best = new(Greedy.Cover(graph, budget));
        if (!budget.IsSpent)
            IsBipartite = SolveIfBipartite();
    }

    public BestCover Best { get; private set; }

    public int Lower { get; private set; }

    public bool IsBipartite { get; }

    public bool IsProven => Lower == Best.Size;

    private bool IsEasy => graph.VertexCount <= EasyVertices;

    private bool MayGoOn => !IsProven && !budget.IsSpent;

    /// <summary>Gives each search its share of a turn.</summary>
    /// <param name="effort">The steps of local search for each vertex and edge.</param>
    /// <param name="keepSearches">Whether to hold matrices and clauses, so that the next turn can resume.</param>
    public void TakeTurn(long effort, bool keepSearches)
    {
        long steps = effort * (graph.VertexCount + graph.EdgeCount);
        long branchingSteps = steps / graph.VertexCount * EvenSplitVertices;
        if (!IsEasy && MayGoOn)
            ImproveCover(steps);
        if (!IsEasy && MayGoOn)
            ImprovePartition(steps / 4);
        if (partition is not null && MayGoOn)
            SeekTransversal(partition, 2 * steps);
        if (MayGoOn)
            BranchAndBound(ref proof, branchingSteps, partsOfGap: 1);
        if (!IsEasy && MayGoOn)
            BranchAndBound(ref climb, branchingSteps / 6, partsOfGap: 12);
        if (IsProven)
            localSearch = null;
        if (IsProven || !keepSearches)
        {
            proof = null;
            climb = null;
            transversalSearch = null;
        }
    }

    private void ImproveCover(long steps)
    {
        localSearch ??= new(graph, Best, budget);
        localSearch.Run(Lower, budget.Steps + steps);
    }

    // Refitting mends many flaws at once, all over a large graph. When it stalls, evicting digs deep for one clique.
    private void ImprovePartition(long steps)
    {
        var rng = new Rng((ulong)budget.Steps);
        partition ??= CliquePartition.LowDegreesFirst(graph, ref rng, budget);
        int countBefore = partition.Count;
        long end = budget.Steps + steps;
        while (partition.Lower < Best.Size && budget.Allows(end))
            partition = partition.Refit(graph, ref rng, budget);
        if (partition.Count == countBefore && MayGoOn)
            partition = EvictionSearch.Improve(graph, partition, Best.Size, budget, budget.Steps + steps / 2);
        Lower = Math.Max(Lower, partition.Lower);
    }

    private void SeekTransversal(CliquePartition cliques, long steps)
    {
        // A transversal of one partition is one of any other with as many cliques, so only a new count ends a search.
        if (transversalSearch?.PartitionBound != Lower)
            transversalSearch = null;

        // A partition that is plainly loose has no transversal, and showing it would gain only one vertex.
        bool mayBeTight = cliques.Lower == Lower && Best.Size - Lower <= 1 + cliques.Count / 8;
        if (!mayBeTight)
            return;
        transversalSearch ??= new(graph, cliques, budget);
        transversalSearch.Run(Best, budget.Steps + steps);
        if (transversalSearch.IsRefuted)
            Lower = transversalSearch.PartitionBound + 1;
    }

    // Each pass sets out to close one of so many equal parts of the gap between the bounds.
    private void BranchAndBound(ref BitsetSearch? search, long steps, int partsOfGap)
    {
        // Setting up takes n² steps, so a shorter turn is not worth it.
        long n = graph.VertexCount;
        if (n > BitsetSearch.MaxVertices || steps < n * n)
            return;
        search ??= new(graph, budget);
        long end = budget.Steps + steps;
        while (!IsProven && budget.Allows(end))
        {
            int rise = Math.Max(1, (Best.Size - Lower) / partsOfGap);
            if (search.Goal <= Lower)
                search.Aim(Lower + rise);
            Lower = Math.Max(Lower, search.Run(Best, end));
        }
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
