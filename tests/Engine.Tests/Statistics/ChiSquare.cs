using Fractions;
using MathNet.Numerics;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Tests.Statistics;

/// <summary>Pearson's tests, as p-values. Neighbouring sizes are pooled until the χ² approximation holds.</summary>
internal static class ChiSquare
{
    /// <summary>
    /// A test fails below this p-value, so a thousand sound comparisons raise a false alarm once in 1,000 seeds.
    /// </summary>
    public const double Alpha = 1e-6;

    // The usual 5 is too few this far into the tail.
    private const double FewestExpected = 25;

    /// <summary>Whether the sizes were drawn from <paramref name="exact"/>. An impossible size gives 0.</summary>
    public static double GoodnessOfFit(SizeHistogram sampled, IReadOnlyDictionary<int, Fraction> exact) =>
        GoodnessOfFit(sampled, exact.ToDictionary(size => size.Key, size => size.Value.ToDouble()));

    public static double GoodnessOfFit(SizeHistogram sampled, IReadOnlyDictionary<int, double> exact)
    {
        ArgumentOutOfRangeException.ThrowIfZero(sampled.Trials);
        if (sampled.Bins.Any(bin => exact.GetValueOrDefault(bin.Size) == 0))
            return 0;
        var counts = sampled.Bins.ToDictionary();
        var bins =
            Pool(exact.Keys.Order().Select(size => (counts.GetValueOrDefault(size), exact[size] * sampled.Trials)));
        return Tail(Statistic(bins), bins.Count - 1);
    }

    /// <summary>Whether two samples were drawn from one distribution.</summary>
    public static double TwoSample(SizeHistogram one, SizeHistogram other)
    {
        var (smaller, both) = (one.Trials <= other.Trials ? one : other, one.Merge(other));
        ArgumentOutOfRangeException.ThrowIfZero(smaller.Trials);
        double share = (double)smaller.Trials / both.Trials;
        var counts = smaller.Bins.ToDictionary();
        var bins = Pool(both.Bins.Select(bin => (counts.GetValueOrDefault(bin.Size), bin.Count * share)));

        // The larger sample's deviations mirror these, and the division adds their terms.
        return Tail(Statistic(bins) / (1 - share), bins.Count - 1);
    }

    /// <summary>The histogram of any integer outcomes.</summary>
    public static SizeHistogram Tally(IEnumerable<int> outcomes) =>
        SizeHistogram.FromCounts(outcomes.CountBy(outcome => outcome).Select(bin => (bin.Key, (long)bin.Value)));

    /// <summary>P(χ² ≥ <paramref name="statistic"/>), accurate far into the tail, where 1 − CDF is not.</summary>
    public static double Tail(double statistic, double degreesOfFreedom) =>
        degreesOfFreedom <= 0 ? 1 : SpecialFunctions.GammaUpperRegularized(degreesOfFreedom / 2, statistic / 2);

    private static double Statistic(List<(long Observed, double Expected)> bins) =>
        bins.Sum(bin => Math.Pow(bin.Observed - bin.Expected, 2) / bin.Expected);

    private static List<(long Observed, double Expected)> Pool(IEnumerable<(long Observed, double Expected)> bins)
    {
        var pooled = new List<(long Observed, double Expected)>();
        foreach (var bin in bins)
            if (pooled is [.., { Expected: < FewestExpected }])
                AddToLast(bin);
            else
                pooled.Add(bin);
        if (pooled is [_, .., { Expected: < FewestExpected } thin])
        {
            pooled.RemoveAt(pooled.Count - 1);
            AddToLast(thin);
        }
        return pooled;

        void AddToLast((long Observed, double Expected) bin) =>
            pooled[^1] = (pooled[^1].Observed + bin.Observed, pooled[^1].Expected + bin.Expected);
    }
}
