using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Optimum;

/// <summary>
/// A matching from left copies of some vertices to right copies of their neighbours (Hopcroft and Karp, 1973), in
/// O(m√n). With one side of a bipartite graph on the left, it is a matching of that graph. With every vertex on the
/// left, it is one of the bipartite double cover, and half its size is the optimum of the linear relaxation.
/// </summary>
internal sealed class Matching
{
    private const int None = -1;

    private readonly Graph graph;
    private readonly Budget budget;
    private readonly int[] leftMateOf, layer, nextEdge, pending;
    private readonly List<int> unmatched;

    /// <summary>Grows the matching until it is maximum or step <paramref name="end"/> is reached.</summary>
    public Matching(Graph graph, IEnumerable<int> left, Budget budget, long end = long.MaxValue)
    {
        int n = graph.VertexCount;
        this.graph = graph;
        this.budget = budget;
        unmatched = [.. left];
        leftMateOf = new int[n];
        layer = new int[n];
        nextEdge = new int[n];
        pending = new int[n];
        leftMateOf.AsSpan().Fill(None);
        while (!IsMaximum && budget.Allows(end))
        {
            if (BuildLayers())
                Size += unmatched.RemoveAll(Augment);
            else
                IsMaximum = !budget.IsSpent;
        }
    }

    public int Size { get; }

    public bool IsMaximum { get; }

    /// <summary>Whether Kőnig's cover, which is as small as a maximum matching, holds a left copy.</summary>
    public bool CoversLeft(int vertex) => layer[vertex] == None;

    /// <summary>Whether Kőnig's cover holds a right copy.</summary>
    public bool CoversRight(int vertex) => leftMateOf[vertex] != None && layer[leftMateOf[vertex]] != None;

    // Numbers the left copies by their distance along alternating paths. False if no such path augments.
    private bool BuildLayers()
    {
        Array.Clear(nextEdge);
        layer.AsSpan().Fill(None);
        budget.Spend(layer.Length);
        foreach (int root in unmatched)
            layer[root] = 0;
        unmatched.CopyTo(pending);
        int tail = unmatched.Count;

        bool canAugment = false;
        for (int head = 0; head < tail && !budget.IsSpent; head++)
        {
            int u = pending[head];
            budget.Spend(8 + 3L * graph.Degree(u));
            foreach (int v in graph.Neighbours(u))
            {
                int mate = leftMateOf[v];
                if (mate == None)
                    canAugment = true;
                else if (layer[mate] == None)
                {
                    layer[mate] = layer[u] + 1;
                    pending[tail] = mate;
                    tail++;
                }
            }
        }
        return canAugment;
    }

    // Walks down the layers, never trying an edge twice in a phase, and flips the path if it ends at a free copy.
    private bool Augment(int root)
    {
        pending[0] = root;
        int depth = 0;
        while (depth >= 0 && !budget.IsSpent)
        {
            int u = pending[depth];
            budget.Spend(6);
            if (nextEdge[u] == graph.Degree(u))
            {
                depth--;
                continue;
            }
            nextEdge[u]++;
            int mate = leftMateOf[LastTried(u)];
            if (mate == None)
            {
                foreach (int onPath in pending.AsSpan(0, depth + 1))
                    leftMateOf[LastTried(onPath)] = onPath;
                return true;
            }
            if (layer[mate] == layer[u] + 1)
            {
                depth++;
                pending[depth] = mate;
            }
        }
        return false;
    }

    private int LastTried(int vertex) => graph.Neighbours(vertex)[nextEdge[vertex] - 1];
}
