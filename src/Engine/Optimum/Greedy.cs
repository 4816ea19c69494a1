using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Optimum;

/// <summary>A first cover, in linear time. It is valid even if the budget is already spent.</summary>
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
}
