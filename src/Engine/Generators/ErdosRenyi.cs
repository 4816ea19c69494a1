using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Generators;

/// <summary>
/// G(n, p): each pair is an edge with probability p. It jumps from one edge to the next, so the pairs that are left out
/// cost nothing: O(n + m) jumps of at most 51 steps.
/// </summary>
internal static class ErdosRenyi
{
    public static GeneratedGraph Generate(int n, double p, Rng rng)
    {
        long pairs = (long)n * (n - 1) / 2;
        var chances = ChancesOfAnEdge(p, pairs);
        double expected = p * pairs;
        var edges = new Wiring(capacity: (int)(expected + 3 * Math.Sqrt(expected)));
        long u = -1;
        int v = 1;
        while (true)
        {
            // The pairs (u, v) with u < v are laid end to end, in order of v.
            u += 1 + Gap(chances, rng.NextDouble());
            while (v < n && u >= v)
            {
                u -= v;
                v++;
            }
            if (v >= n)
                return new(edges.ToGraph(n));
            edges.Join((int)u, v);
        }
    }

    // Element k is the chance of an edge among 2^k pairs.
    private static double[] ChancesOfAnEdge(double p, long pairs)
    {
        var chances = new List<double>();
        double chance = p;
        for (long span = 1; span <= pairs && chance < 1; span *= 2)
        {
            chances.Add(chance);
            chance = Either(chance, chance);
        }
        return [.. chances];
    }

    // Inverts the geometric distribution bit by bit, because Math.Log may differ between platforms.
    private static long Gap(double[] chances, double uniform)
    {
        long gap = 0;
        double chanceWithinGap = 0;
        for (int k = chances.Length - 1; k >= 0; k--)
        {
            double chance = Either(chanceWithinGap, chances[k]);
            if (chance <= uniform)
            {
                gap += 1L << k;
                chanceWithinGap = chance;
            }
        }
        return gap;
    }

    private static double Either(double one, double other) => one + other * (1 - one);
}
