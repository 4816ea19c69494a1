namespace VcRepro.Pipeline.Diff;

/// <summary>Fisher's exact test of whether both runs put the same share of their trials below some size.</summary>
/// <param name="PValue">The chance of a share at least this far from the expected one.</param>
/// <param name="Score">
/// −ln p, averaged over the step that discreteness leaves in p (Lancaster, 1949). However few the trials, its mean is 1
/// and it is no more spread than a unit exponential, so thousands of scores can be summed.
/// </param>
internal readonly record struct SplitTest(double PValue, double Score)
{
    // Terms below the first are not summed, which leaves p-values accurate down to the second.
    private const double Negligible = 1e-19, SmallestPValue = 1e-14;

    /// <summary>
    /// Of <paramref name="all"/> trials, some are old, some are low, and <paramref name="oldLow"/> are both.
    /// </summary>
    public static SplitTest Of(long all, long old, long low, long oldLow)
    {
        // How far a count of old, low trials is from the expected old · low / all, times all to keep it whole.
        double Distance(double count) => Math.Abs(count * all - (double)old * low);

        double observed = Distance(oldLow);
        double total = 0, beyond = 0, tied = 0;
        foreach (var (count, weight) in Hypergeometric(all, old, low))
        {
            total += weight;
            if (Distance(count) > observed)
                beyond += weight;
            else if (Distance(count) == observed)
                tied += weight;
        }

        double pValue = (beyond + tied) / total;
        return pValue < SmallestPValue
            ? new(SmallestPValue, -Math.Log(SmallestPValue))
            : new(pValue, MeanOfMinusLog(from: beyond / total, to: pValue));
    }

    /// <summary>
    /// Each count of old, low trials that chance can give, with a weight in proportion to its probability. They go from
    /// the likeliest outwards, each found from its neighbour, and reach zero at the ends of what is possible.
    /// </summary>
    private static IEnumerable<(double Count, double Weight)> Hypergeometric(double all, double old, double low)
    {
        double rest = all - old - low;
        double RatioOfNext(double k) => (old - k) * (low - k) / ((k + 1) * (rest + k + 1));
        double RatioOfPrevious(double k) => k * (rest + k) / ((old - k + 1) * (low - k + 1));

        double mode = Math.Floor((old + 1) * (low + 1) / (all + 2));
        double weight = 1;
        for (double k = mode; weight > Negligible; k++)
        {
            yield return (k, weight);
            weight *= RatioOfNext(k);
        }
        weight = RatioOfPrevious(mode);
        for (double k = mode - 1; weight > Negligible; k--)
        {
            yield return (k, weight);
            weight *= RatioOfPrevious(k);
        }
    }

    private static double MeanOfMinusLog(double from, double to)
    {
        // Far out in the shorter tail of a skewed law, the step is too narrow to divide by, and may be zero.
        const double NarrowestStep = 1e-6;
        if (to - from < NarrowestStep * to)
            return -Math.Log(to);
        // The integral of −ln p is p − p ln p.
        return 1 - (PLogP(to) - PLogP(from)) / (to - from);
    }

    private static double PLogP(double p) => p > 0 ? p * Math.Log(p) : 0;
}
