using System.Numerics;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Theory;

/// <summary>
/// E[LR] and E[ED] on a small graph, by the recursion of <see cref="ExactDistribution"/> but in doubles and without
/// allocating. One instance serves one thread.
/// </summary>
internal sealed class QuickMeans
{
    /// <summary>
    /// Far more than a mean can be off by. There are at most 16 steps, each averaging at most 120 positive terms of at
    /// most 16, so rounding loses less than 16 · 121 · 16 · 2⁻⁵³, or 4 · 10⁻¹².
    /// </summary>
    public const double Tolerance = 1e-9;

    private const double Unknown = -1;

    private readonly int[] neighbours = new int[ExactDistribution.MaxVertices];

    // For each set of undecided vertices, how many of them will be covered on average.
    private double[] means = [];

    public double Of(Graph graph, string algorithmId)
    {
        int sets = 1 << graph.VertexCount;
        if (means.Length < sets)
            means = new double[sets];
        means.AsSpan(0, sets).Fill(Unknown);
        for (int v = 0; v < graph.VertexCount; v++)
        {
            neighbours[v] = 0;
            foreach (int w in graph.Neighbours(v))
                neighbours[v] |= 1 << w;
        }
        return algorithmId switch
        {
            "LR" => ListRight(sets - 1),
            "ED" => EdgeDeletion(sets - 1),
            _ => throw new ArgumentOutOfRangeException(nameof(algorithmId), algorithmId, "Not LR or ED."),
        };
    }

    private double ListRight(int rest)
    {
        double sum = 0;
        for (int choices = rest; choices != 0; choices = WithoutFirst(choices))
        {
            int spared = First(choices);
            int covered = neighbours[spared] & rest;
            int next = rest & ~covered & ~(1 << spared);
            double afterwards = means[next] != Unknown ? means[next] : ListRight(next);
            sum += int.PopCount(covered) + afterwards;
        }
        means[rest] = rest == 0 ? 0 : sum / int.PopCount(rest);
        return means[rest];
    }

    private double EdgeDeletion(int rest)
    {
        double sum = 0;
        int edges = 0;
        for (int ends = rest; ends != 0; ends = WithoutFirst(ends))
        {
            int u = First(ends);
            for (int others = neighbours[u] & ends; others != 0; others = WithoutFirst(others))
            {
                int next = rest & ~(1 << u) & ~(1 << First(others));
                sum += means[next] != Unknown ? means[next] : EdgeDeletion(next);
                edges++;
            }
        }
        means[rest] = edges == 0 ? 0 : 2 + sum / edges;
        return means[rest];
    }

    private static int First(int set) => BitOperations.TrailingZeroCount(set);

    private static int WithoutFirst(int set) => set & (set - 1);
}
