using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Optimum;

/// <summary>
/// Branch and bound for a largest independent set, the complement of a minimum cover. It can stop and resume.
/// A pass looks only for covers below a goal, and so proves the goal a lower bound. The lower the goal, the sooner.
/// </summary>
internal sealed class BitsetSearch
{
    /// <summary>The largest graph searched. Its three matrices take 6 MB.</summary>
    public const int MaxVertices = 4096;

    private readonly Budget budget;
    private readonly CliqueBound bound;
    private readonly BitMatrix adjacency;
    private readonly int[] order, chosen;

    // At each depth: the vertices that may join those chosen, and the ones among them that the bound cannot rule out.
    private readonly BitMatrix candidates, branches;
    private int depth = -1, goal;

    public BitsetSearch(Graph graph, Budget budget)
    {
        int n = graph.VertexCount;
        this.budget = budget;
        order = HubsLast(graph);
        chosen = new int[n];
        adjacency = BitMatrix.Of(graph, Bits.WordsFor(n), order);
        candidates = new(n + 1, adjacency.Words);
        branches = new(n + 1, adjacency.Words);
        bound = new(adjacency, n, budget);
        budget.Spend(n * (n + 20L) + 4L * graph.EdgeCount);
    }

    /// <summary>The lower bound that the pass in progress is to prove, or 0 if there is no such pass.</summary>
    public int Goal => depth < 0 ? 0 : goal;

    /// <summary>Begins a pass.</summary>
    public void Aim(int lowerBound)
    {
        goal = lowerBound;
        depth = 0;
        candidates[0].Clear();
        for (int i = 0; i < order.Length; i++)
            candidates[0].Flip(i);
        candidates[0].CopyTo(branches[0]);
        bound.RemoveBounded(branches[0], order.Length - goal);
    }

    /// <summary>Goes on until step <paramref name="end"/>. Returns the bound if the pass is over, or else 0.</summary>
    public int Run(BestCover best, long end)
    {
        while (depth >= 0 && budget.Allows(end))
        {
            int vertex = branches[depth].Last();
            if (vertex < 0)
            {
                depth--;
                continue;
            }
            branches[depth].Flip(vertex);
            candidates[depth].Flip(vertex);
            Span<ulong> before = candidates[depth], after = candidates[depth + 1], neighbours = adjacency[vertex];
            for (int w = 0; w < after.Length; w++)
                after[w] = before[w] & ~neighbours[w];
            chosen[depth] = order[vertex];
            depth++;

            if (depth > order.Length - best.Size)
                best.AllBut(chosen.AsSpan(0, depth));
            after.CopyTo(branches[depth]);
            int sizeToBeat = order.Length - Math.Min(goal, best.Size);
            bound.RemoveBounded(branches[depth], sizeToBeat - depth);
        }
        return depth < 0 ? Math.Min(goal, best.Size) : 0;
    }

    // Repeatedly moves a vertex of the largest remaining degree to the back, where branching starts.
    private static int[] HubsLast(Graph graph)
    {
        int[] degree = graph.Degrees(), order = new int[degree.Length];
        for (int i = order.Length - 1; i >= 0; i--)
        {
            int hub = Array.LastIndexOf(degree, degree.Max());
            order[i] = hub;
            degree[hub] = -1;
            foreach (int neighbour in graph.Neighbours(hub))
                degree[neighbour]--;
        }
        return order;
    }
}
