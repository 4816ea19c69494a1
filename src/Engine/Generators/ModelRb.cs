using VcRepro.Engine.Optimum;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Generators;

/// <summary>
/// Xu and Li's Model RB, the source of the BHOSLIB graphs: disjoint cliques, numbered one after another, with random
/// edges between random pairs of them. One hidden vertex of each clique is never joined to another. These form an
/// independent set, and none is larger since it holds at most one vertex of a clique.
/// </summary>
internal static class ModelRb
{
    public static GeneratedGraph Generate(int cliques, int size, Rng rng)
    {
        var edges = new Wiring();
        int n = cliques * size;
        for (int v = 0; v < n; v++)
        {
            int laterInClique = size - 1 - v % size;
            edges.Fan(v, v + 1, laterInClique);
        }
        var hidden = new int[cliques];
        for (int clique = 0; clique < cliques; clique++)
            hidden[clique] = rng.Below(size);

        // Pair p joins the vertices p / size and p % size places after the hidden ones, so pair 0 is the forbidden one.
        int[] pairs = [.. Enumerable.Range(1, size * size - 1)];
        long edgesPerRound = EdgesPerRound(size);
        for (long round = Rounds(cliques); round > 0; round--)
        {
            int one = rng.Below(cliques);
            int other = (one + 1 + rng.Below(cliques - 1)) % cliques;
            for (int i = 0; i < edgesPerRound; i++)
            {
                int chosen = i + rng.Below(pairs.Length - i);
                (pairs[i], pairs[chosen]) = (pairs[chosen], pairs[i]);
                edges.Join(Vertex(one, pairs[i] / size), Vertex(other, pairs[i] % size));
            }
        }
        return new(edges.ToGraph(n), optimum: n - cliques, OptimumSource.Planted);

        int Vertex(int clique, int afterHidden) => clique * size + (hidden[clique] + afterHidden) % size;
    }

    /// <summary>The number of edges is an expectation: two rounds may draw the same edge.</summary>
    public static (double Vertices, double Edges) Size(double cliques, double size)
    {
        double allowed = cliques * (cliques - 1) / 2 * (size * size - 1);
        double share = 1 - Math.Pow(1 - EdgesPerRound((long)size) / allowed, Rounds(cliques));
        return (cliques * size, cliques * size * (size - 1) / 2 + share * allowed);
    }

    private static long Rounds(double cliques) =>
        (long)Math.Round(0.8 / Math.Log(4.0 / 3) * cliques * Math.Log(cliques));

    // A square is 0 or 1 modulo 4, so rounding down is rounding to the nearest.
    private static long EdgesPerRound(long size) => size * size / 4;
}
