using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Optimum;

/// <summary>
/// Local search with edge weights, after NuMVC (Cai, Su, Luo and Sattar, 2013). It holds one vertex fewer than the best
/// cover. In each move the cheapest vertex leaves, an end of an uncovered edge enters, and the edges that stay
/// uncovered grow heavier. A vertex's cost is the weight of its edges to vertices outside the cover.
/// </summary>
internal sealed class LocalSearch
{
    // A key holds, from the top: whether the vertex is outside the cover, its cost, and the time of its last move.
    // So the least key is that of the cheapest vertex in the cover, and a tie goes to the one that has rested longest.
    private const long Outside = 1L << 62, CostUnit = 1L << 31, TimeMask = CostUnit - 1;

    // Bounds the first weights at a vertex, and the weight added between two decays, so that no cost overflows.
    private const int MaxWeight = 1 << 28;

    private readonly Graph graph;
    private readonly BestCover best;
    private readonly Budget budget;
    private readonly MinTree keys;

    // An edge's weight is held twice, beside each of its entries in the adjacency lists.
    private readonly int[] weights;
    private readonly List<UncoveredEdge> uncovered = [];

    // A vertex that has left may not return until a neighbour has moved.
    private readonly bool[] mayEnter;

    // The vertices that moved since the best cover was recorded. Copying every vertex each time would be quadratic.
    private readonly List<int> moved = [];
    private readonly bool[] hasMoved;

    private readonly long decayInterval;
    private Rng rng = new(0);
    private long time, addedWeight;
    private int size, lastEntered;

    /// <summary>Starts from the best cover.</summary>
    public LocalSearch(Graph graph, BestCover best, Budget budget)
    {
        int n = graph.VertexCount;
        this.graph = graph;
        this.best = best;
        this.budget = budget;
        size = n;
        keys = new(n, budget);
        mayEnter = new bool[n];
        hasMoved = new bool[n];

        // NuMVC's mean weight swings between 0.15 n and 0.5 n. From weights of 1, a large graph would never get there.
        weights = new int[2 * graph.EdgeCount];
        weights.AsSpan().Fill(1 + Math.Min(n / 8, MaxWeight / (graph.MaxDegree + 1)));
        decayInterval = Math.Min(MaxWeight, (long)graph.EdgeCount * n / 3);

        for (int v = 0; v < n; v++)
            keys.Set(v, 0);
        for (int v = 0; v < n && !budget.IsSpent; v++)
            if (!best.Flags[v])
                Leave(v);
    }

    /// <summary>Moves until step <paramref name="end"/>, or until the best cover has the target size.</summary>
    public void Run(int target, long end)
    {
        // Another search may have replaced the best cover since the last turn.
        for (int v = 0; v < graph.VertexCount; v++)
            NoteMove(v);

        // Below two vertices there is nothing to exchange.
        while (best.Size > target && size > 1 && budget.Allows(end))
        {
            if (uncovered.Count > 0)
                Exchange();
            else
                Leave(keys.Least());
            if (uncovered.Count == 0 && size < best.Size)
                Record();
        }
    }

    private void Exchange()
    {
        Leave(CheapestBut(lastEntered));
        var edge = uncovered[rng.Below(uncovered.Count)];
        lastEntered = Appeal(edge.U) > Appeal(edge.V) ? edge.U : edge.V;
        Enter(lastEntered);

        foreach (var (u, v, entryAtU, entryAtV) in uncovered)
        {
            weights[entryAtU]++;
            weights[entryAtV]++;
            keys.Raise(u, keys[u] + CostUnit);
            keys.Raise(v, keys[v] + CostUnit);
        }
        budget.Spend(40 + 6L * uncovered.Count);
        addedWeight += uncovered.Count;
        if (addedWeight > decayInterval)
            Decay();
    }

    private int CheapestBut(int spared)
    {
        long key = keys[spared];
        keys.Raise(spared, MinTree.Absent);
        int cheapest = keys.Least();
        keys.Set(spared, key);
        return cheapest;
    }

    // Greater for a higher cost, which entering saves, and then for a longer rest.
    private long Appeal(int vertex) => mayEnter[vertex] ? keys[vertex] ^ TimeMask : 0;

    private void Leave(int vertex)
    {
        Flip(vertex);
        size--;
        mayEnter[vertex] = false;
        int entry = graph.Starts[vertex];
        foreach (int neighbour in graph.Neighbours(vertex))
        {
            long key = keys[neighbour] + weights[entry] * CostUnit;
            keys.Raise(neighbour, key);
            if (key >= Outside)
            {
                mayEnter[neighbour] = true;
                int entryBack = graph.Starts[neighbour] + graph.Neighbours(neighbour).BinarySearch(vertex);
                uncovered.Add(new(vertex, neighbour, entry, entryBack));
            }
            entry++;
        }
    }

    private void Enter(int vertex)
    {
        Flip(vertex);
        size++;
        int entry = graph.Starts[vertex];
        foreach (int neighbour in graph.Neighbours(vertex))
        {
            keys.Set(neighbour, keys[neighbour] - weights[entry] * CostUnit);
            entry++;
        }
        for (int i = uncovered.Count - 1; i >= 0; i--)
        {
            var edge = uncovered[i];
            if (edge.U != vertex && edge.V != vertex)
                continue;
            mayEnter[edge.U] = true;
            mayEnter[edge.V] = true;
            uncovered[i] = uncovered[^1];
            uncovered.RemoveAt(uncovered.Count - 1);
        }
    }

    // Moves a vertex to the other side. Its own cost stays.
    private void Flip(int vertex)
    {
        time = (time + 1) & TimeMask;
        long sideAndCost = (keys[vertex] ^ Outside) & ~TimeMask;
        keys.Set(vertex, sideAndCost | time);
        budget.Spend(20 + graph.Degree(vertex));
        NoteMove(vertex);
    }

    private void NoteMove(int vertex)
    {
        if (!hasMoved[vertex])
            moved.Add(vertex);
        hasMoved[vertex] = true;
    }

    // Shrinks every weight to three tenths, so that old conflicts count for less than new ones.
    private void Decay()
    {
        addedWeight = 0;
        int entry = 0;
        for (int v = 0; v < graph.VertexCount; v++)
        {
            long cost = 0;
            foreach (int neighbour in graph.Neighbours(v))
            {
                weights[entry] = 1 + (int)(3L * weights[entry] / 10);
                if (keys[neighbour] >= Outside)
                    cost += weights[entry];
                entry++;
            }
            long sideAndTime = keys[v] & (Outside | TimeMask);
            keys.Set(v, sideAndTime + cost * CostUnit);
        }
        budget.Spend(2L * weights.Length);
    }

    private void Record()
    {
        foreach (int v in moved)
        {
            best.Set(v, keys[v] < Outside);
            hasMoved[v] = false;
        }
        moved.Clear();
    }

    private readonly record struct UncoveredEdge(int U, int V, int EntryAtU, int EntryAtV);
}
