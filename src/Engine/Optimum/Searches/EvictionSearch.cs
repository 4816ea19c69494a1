using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Optimum;

/// <summary>
/// Looks for a partition with fewer cliques. It dissolves a small clique. Each homeless vertex then joins another, and
/// evicts the members that are not its neighbours. It picks the clique where those weigh least, and a vertex grows
/// heavier each time that it is evicted, so the vertices that are hard to place get to stay.
/// </summary>
internal sealed class EvictionSearch
{
    private const int Homeless = -1, SampleSize = 50;

    private readonly Graph graph;
    private readonly Budget budget;
    private readonly List<int>[] members;
    private readonly int[] cliqueOf;
    private readonly long[] weights, cliqueWeights;
    private readonly Queue<int> homeless = [];

    // For the vertex being placed: the weight of its neighbours in each clique.
    private readonly long[] neighbourWeights;
    private Rng rng;
    private int count;

    private EvictionSearch(Graph graph, CliquePartition start, Budget budget)
    {
        this.graph = graph;
        this.budget = budget;
        rng = new((ulong)budget.Steps);
        count = start.Count;
        members = start.Cliques();
        cliqueOf = new int[graph.VertexCount];
        weights = new long[graph.VertexCount];
        weights.AsSpan().Fill(1);
        cliqueWeights = [.. members.Select(clique => (long)clique.Count)];
        neighbourWeights = new long[count];
        for (int clique = 0; clique < count; clique++)
            foreach (int vertex in members[clique])
                cliqueOf[vertex] = clique;
        budget.Spend(20L * graph.VertexCount);
    }

    /// <summary>The best partition found by step <paramref name="end"/>, or the first with the target bound.</summary>
    public static CliquePartition Improve(Graph graph, CliquePartition start, int target, Budget budget, long end)
    {
        var search = new EvictionSearch(graph, start, budget);
        var best = start;
        while (best.Lower < target && best.Count > 1 && budget.Allows(end))
        {
            search.Dissolve(search.SmallClique());
            while (search.homeless.Count > 0 && budget.Allows(end))
                search.Place(search.homeless.Dequeue());
            if (search.homeless.Count == 0)
                best = new([.. search.cliqueOf], search.count);
            budget.Spend(graph.VertexCount / 2);
        }
        return best;
    }

    private int SmallClique() =>
        Enumerable.Range(0, SampleSize).Select(_ => rng.Below(count)).MinBy(clique => members[clique].Count);

    // The last clique takes over the number of the dissolved one.
    private void Dissolve(int clique)
    {
        var dissolved = members[clique];
        count--;
        members[clique] = members[count];
        cliqueWeights[clique] = cliqueWeights[count];
        foreach (int vertex in members[clique])
            cliqueOf[vertex] = clique;
        foreach (int vertex in dissolved)
            MakeHomeless(vertex);
        budget.Spend(10 * SampleSize);
    }

    private void Place(int vertex)
    {
        int clique = CheapestClique(vertex);
        var tenants = members[clique];
        budget.Spend(30 + 6L * graph.Degree(vertex) + 12L * tenants.Count);
        for (int i = tenants.Count - 1; i >= 0; i--)
        {
            int tenant = tenants[i];
            if (graph.HasEdge(vertex, tenant))
                continue;
            tenants[i] = tenants[^1];
            tenants.RemoveAt(tenants.Count - 1);
            cliqueWeights[clique] -= weights[tenant];
            MakeHomeless(tenant);
        }
        tenants.Add(vertex);
        cliqueOf[vertex] = clique;
        cliqueWeights[clique] += weights[vertex];
    }

    // Among the cliques that hold a neighbour, and one more at random. Ties are broken uniformly.
    private int CheapestClique(int vertex)
    {
        foreach (int neighbour in graph.Neighbours(vertex))
            if (cliqueOf[neighbour] != Homeless)
                neighbourWeights[cliqueOf[neighbour]] += weights[neighbour];

        int cheapest = rng.Below(count), ties = 1;
        long least = EvictedWeight(cheapest);
        foreach (int neighbour in graph.Neighbours(vertex))
        {
            int clique = cliqueOf[neighbour];
            if (clique == Homeless || neighbourWeights[clique] == 0)
                continue;
            long evicted = EvictedWeight(clique);
            neighbourWeights[clique] = 0;
            if (evicted > least)
                continue;
            ties = evicted < least ? 1 : ties + 1;
            least = evicted;
            if (rng.Below(ties) == 0)
                cheapest = clique;
        }
        return cheapest;
    }

    private long EvictedWeight(int clique) => cliqueWeights[clique] - neighbourWeights[clique];

    private void MakeHomeless(int vertex)
    {
        cliqueOf[vertex] = Homeless;
        weights[vertex]++;
        homeless.Enqueue(vertex);
    }
}
