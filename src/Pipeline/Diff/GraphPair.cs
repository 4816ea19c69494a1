using VcRepro.Engine.Statistics;

namespace VcRepro.Pipeline.Diff;

/// <summary>One algorithm's trials on one graph, in both runs.</summary>
internal sealed record GraphPair(string Name, SizeHistogram Old, SizeHistogram New)
{
    /// <summary>The sizes that occurred in either run, in ascending order.</summary>
    public (int Size, long Old, long Both)[] Bins { get; } = Align(Old, New);

    public double Trials => Old.Trials + New.Trials;

    public double Change => New.Mean - Old.Mean;

    /// <summary>
    /// The estimated variance of <see cref="Change"/>, whether or not the runs have one distribution.
    /// </summary>
    public double ChangeVariance => Old.Variance / Old.Trials + New.Variance / New.Trials;

    /// <summary>
    /// The Kolmogorov-Smirnov statistic, scaled so that pairs with few trials do not stand out by chance.
    /// </summary>
    public double Distance()
    {
        double gap = 0, widest = 0;
        foreach (var (_, old, both) in Bins)
        {
            gap += (double)old / Old.Trials - (double)(both - old) / New.Trials;
            widest = Math.Max(widest, Math.Abs(gap));
        }
        return Math.Round(widest, 12) * Math.Sqrt(Old.Trials / Trials * New.Trials);
    }

    private static (int, long, long)[] Align(SizeHistogram old, SizeHistogram @new)
    {
        var inOld = old.Bins.ToDictionary();
        return [.. old.Merge(@new).Bins.Select(both => (both.Size, inOld.GetValueOrDefault(both.Size), both.Count))];
    }
}
