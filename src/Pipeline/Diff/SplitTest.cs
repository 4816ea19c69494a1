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
        double expected = (double)old * low, rest = all - old - low;
        double observed = Math.Abs((double)oldLow * all - expected), total = 0, beyond = 0, tied = 0;
        void Add(double count, double weight)
        {
            double distance = Math.Abs(count * all - expected);
            total += weight;
            if (distance > observed)
                beyond += weight;
            else if (distance == observed)
                tied += weight;
        }

        // Hypergeometric weights, from the mode outwards. They reach zero at the ends of the support.
        double mode = Math.Floor((old + 1.0) * (low + 1.0) / (all + 2.0));
        Add(mode, 1);
        for (double k = mode, weight = 1; (weight *= (old - k) * (low - k) / ((k + 1) * (rest + k + 1))) > Negligible;)
            Add(++k, weight);
        for (double k = mode, weight = 1; (weight *= k * (rest + k) / ((old - k + 1) * (low - k + 1))) > Negligible;)
            Add(--k, weight);

        double from = beyond / total, to = (beyond + tied) / total;
        return to < SmallestPValue
            ? new(SmallestPValue, -Math.Log(SmallestPValue))
            : new(to, 1 - (to * Math.Log(to) - (from > 0 ? from * Math.Log(from) : 0)) / (to - from));
    }
}
