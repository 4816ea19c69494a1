using VcRepro.Engine.Statistics;

namespace VcRepro.Pipeline.Results;

/// <summary>The smallest cover of several trials, which is what many papers report.</summary>
internal static class BestOf
{
    // A smaller chance cannot change a sum of sizes.
    private const double Negligible = 1e-30;

    /// <summary>
    /// The mean, over every choice of k of the trials, of the smallest size among them. That is an unbiased estimate of
    /// the best of k new trials, which drawing with replacement would not be.
    /// </summary>
    public static double Expected(SizeHistogram sizes, int k)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(k, sizes.Trials);
        double expected = sizes.Min;
        double allAreLarger = 1;
        long left = sizes.Trials;
        foreach (var (bin, next) in sizes.Bins.Zip(sizes.Bins.Skip(1)))
        {
            allAreLarger *= ChanceOfMissing(bin.Count, k, left);
            if (allAreLarger < Negligible)
                break;
            left -= bin.Count;
            expected += allAreLarger * (next.Size - bin.Size);
        }
        return expected;
    }

    // C(all − marked, drawn) / C(all, drawn), which stays the same if marked and drawn change places.
    private static double ChanceOfMissing(long marked, long drawn, long all)
    {
        long fewer = Math.Min(marked, drawn), more = Math.Max(marked, drawn);
        double chance = 1;
        for (long i = 0; i < fewer && chance > Negligible; i++)
            chance *= (double)(all - more - i) / (all - i);
        return chance;
    }
}
