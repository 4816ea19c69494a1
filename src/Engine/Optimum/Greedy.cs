using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Optimum;

/// <summary>First bounds, in near-linear time. They are valid even if the budget is already spent.</summary>
internal static class Greedy
{
    /// <summary>Leaves out vertices of least remaining degree while the budget lasts, then any that it can.</summary>
    public static bool[] Cover(Graph graph, Budget budget)
    {
        var cover = new bool[graph.VertexCount];
        var remaining = new ShrinkingGraph(graph);
        var rng = new Rng(0);
        remaining.Reset();
        while (remaining.HasEdges && !budget.IsSpent)
        {
            int leftOut = remaining.PickMinDegree(ref rng);
            foreach (int v in graph.Neighbours(leftOut))
                if (!cover[v])
                {
                    cover[v] = true;
                    remaining.Delete(v);
                    budget.Spend(10 + 6L * graph.Degree(v));
                }
        }
        for (int u = 0; u < cover.Length; u++)
            if (!cover[u])
                foreach (int v in graph.Neighbours(u))
                    cover[v] = true;
        return cover;
    }

    /// <summary>Splits the vertices into cliques. A cover misses at most one vertex of each.</summary>
    public static int LowerBound(Graph graph, Budget budget)
    {
        var (placed, clique) = (new bool[graph.VertexCount], new List<int>());
        int bound = 0;
        for (int first = 0; first < placed.Length; first++)
        {
            if (placed[first])
                continue;
            placed[first] = true;
            clique.Clear();
            foreach (int v in graph.Neighbours(first))
                if (!placed[v] && (clique.Count == 0 || !budget.IsSpent && JoinsAll(v)))
                {
                    placed[v] = true;
                    clique.Add(v);
                }
            bound += clique.Count;
        }
        budget.Spend(graph.VertexCount + 4L * graph.EdgeCount);
        return bound;

        bool JoinsAll(int vertex)
        {
            foreach (int member in clique)
                if (!graph.HasEdge(member, vertex))
                    return false;
            return true;
        }
    }
}
