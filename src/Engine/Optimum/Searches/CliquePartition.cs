using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Optimum;

/// <summary>
/// The vertices of a graph, split into cliques. A cover misses at most one vertex of each, so the fewer the cliques,
/// the higher the lower bound.
/// </summary>
/// <param name="cliqueOf">Each vertex's clique, from 0 to <paramref name="count"/> − 1.</param>
/// <param name="count">The number of cliques.</param>
internal sealed class CliquePartition(int[] cliqueOf, int count)
{
    private const int None = -1;

    public int Count => count;

    /// <summary>No cover is smaller.</summary>
    public int Lower => cliqueOf.Length - count;

    /// <summary>Puts each vertex in turn into the first clique that it fits, or a new one, in O(n + m).</summary>
    public static CliquePartition FirstFit(Graph graph, int[] order, Budget budget)
    {
        var cliqueOf = new int[order.Length];
        var sizes = new int[order.Length];
        var neighboursIn = new int[order.Length];
        cliqueOf.AsSpan().Fill(None);
        int count = 0;
        foreach (int vertex in order)
        {
            int first = count;
            foreach (int neighbour in graph.Neighbours(vertex))
            {
                int clique = cliqueOf[neighbour];
                if (clique == None)
                    continue;
                neighboursIn[clique]++;
                if (neighboursIn[clique] == sizes[clique])
                    first = Math.Min(first, clique);
            }
            foreach (int neighbour in graph.Neighbours(vertex))
                if (cliqueOf[neighbour] != None)
                    neighboursIn[cliqueOf[neighbour]] = 0;
            cliqueOf[vertex] = first;
            sizes[first]++;
            count = Math.Max(count, first + 1);
        }
        budget.Spend(4L * (graph.VertexCount + graph.EdgeCount));
        return new(cliqueOf, count);
    }

    /// <summary>First fit by ascending degree, since a vertex with few neighbours has few cliques to join.</summary>
    public static CliquePartition LowDegreesFirst(Graph graph, ref Rng rng, Budget budget)
    {
        budget.Spend(60L * graph.VertexCount);
        return FirstFit(graph, [.. Shuffled(graph.VertexCount, ref rng).OrderBy(graph.Degree)], budget);
    }

    /// <summary>
    /// One round of Culberson's iterated greedy method: first fit again, clique by clique in a new order. Each old
    /// clique opens at most one new one, so the count never rises.
    /// </summary>
    public CliquePartition Refit(Graph graph, ref Rng rng, Budget budget)
    {
        int[] cliques = Shuffled(count, ref rng);
        var sizes = new int[count];
        foreach (int clique in cliqueOf)
            sizes[clique]++;

        // Large cliques that come first take vertices from small ones, which may then vanish.
        if (rng.Below(2) == 0)
            cliques = [.. cliques.OrderByDescending(clique => sizes[clique])];

        var nextPlace = new int[count];
        for (int i = 1; i < count; i++)
            nextPlace[cliques[i]] = nextPlace[cliques[i - 1]] + sizes[cliques[i - 1]];
        var order = new int[cliqueOf.Length];
        foreach (int vertex in Shuffled(order.Length, ref rng))
        {
            int clique = cliqueOf[vertex];
            order[nextPlace[clique]] = vertex;
            nextPlace[clique]++;
        }
        budget.Spend(26L * graph.VertexCount + 6L * graph.EdgeCount);
        return FirstFit(graph, order, budget);
    }

    /// <summary>New lists of each clique's vertices.</summary>
    public List<int>[] Cliques()
    {
        var cliques = new List<int>[count];
        for (int clique = 0; clique < count; clique++)
            cliques[clique] = [];
        for (int vertex = 0; vertex < cliqueOf.Length; vertex++)
            cliques[cliqueOf[vertex]].Add(vertex);
        return cliques;
    }

    private static int[] Shuffled(int length, ref Rng rng)
    {
        int[] numbers = [.. Enumerable.Range(0, length)];
        rng.Shuffle<int>(numbers);
        return numbers;
    }
}
