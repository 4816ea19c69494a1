using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Generators;

/// <summary>
/// The tree that is left when random non-bridge edges are deleted from Kₙ. Kruskal's algorithm on the reversed order
/// finds the same tree, and it can draw its pairs with replacement, since a repeated pair is never taken. About
/// n ln(n) / 2 draws, in O(n) memory. This is not the uniform law on trees.
/// </summary>
internal static class ReverseDeleteTree
{
    public static GeneratedGraph Generate(int n, Rng rng)
    {
        var edges = new Wiring();
        int[] parent = [.. Enumerable.Range(0, n)];
        int components = n;
        while (components > 1)
        {
            int u = rng.Below(n);
            int v = rng.Below(n);
            int one = Root(parent, u);
            int other = Root(parent, v);
            if (one == other)
                continue;
            parent[Math.Max(one, other)] = Math.Min(one, other);
            edges.Join(u, v);
            components--;
        }
        return new(edges.ToGraph(n));
    }

    private static int Root(int[] parent, int v)
    {
        while (parent[v] != v)
        {
            // Halving the path keeps later searches short.
            parent[v] = parent[parent[v]];
            v = parent[v];
        }
        return v;
    }
}
