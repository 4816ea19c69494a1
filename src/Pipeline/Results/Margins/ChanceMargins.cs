using VcRepro.Engine.Statistics;

namespace VcRepro.Pipeline.Results;

/// <summary>How far chance alone can move a graph's statistics between our trials and another series.</summary>
/// <param name="Alpha">The chance of a false alarm that one comparison may have.</param>
/// <param name="OtherTrials">The length of the other series; infinite when the comparison is with a true value.</param>
internal sealed record ChanceMargins(double Alpha, double OtherTrials)
{
    /// <summary>From this many trials on, a variance is taken as known.</summary>
    public const int ManyTrials = 100;

    /// <summary>A standard normal lies outside ±Z with probability <see cref="Alpha"/>.</summary>
    public double Z { get; } = Distributions.NormalCritical(Alpha);

    public static ChanceMargins AgainstTruth(double alpha) => new(alpha, OtherTrials: double.PositiveInfinity);

    /// <summary>Whether a difference of two independent values exceeds what their margins allow.</summary>
    public static bool Exceeds(double difference, double oneMargin, double otherMargin) =>
        difference > double.Hypot(oneMargin, otherMargin);

    /// <summary>The margins for each of several comparisons that must all hold, by Bonferroni's inequality.</summary>
    public ChanceMargins SharedBy(int comparisons) => new(Alpha / Math.Max(1, comparisons), OtherTrials);

    /// <summary>The variance of the difference between the two series' sums of these graphs' means.</summary>
    public double VarianceOfDifference(IEnumerable<Result> results) =>
        SumVariance.OfTrials(results, scale: result => Math.Sqrt(result.Sizes.Trials * Weight(result.Sizes))).Variance;

    public double MeanMargin(SizeHistogram sizes)
    {
        if (sizes.Trials == 1)
            return double.PositiveInfinity;
        double critical = sizes.Trials < ManyTrials ? Distributions.StudentCritical(Alpha, sizes.Trials - 1) : Z;
        return critical * StandardError(sizes) + UnseenShare(sizes);
    }

    /// <summary>Wider than <see cref="MeanMargin"/>: a size that has not come up may be a whole range away.</summary>
    public double BernsteinMargin(SizeHistogram sizes) =>
        Z * StandardError(sizes) + UnseenShare(sizes) * (sizes.Max - sizes.Min + 1);

    /// <summary>A variance is the mean of the squared deviations, so it has the margin of such a mean.</summary>
    public Interval Variance(Result result)
    {
        var sizes = result.Sizes;
        double varianceOfSquares = Math.Max(0, sizes.CentralMoment(4) - Math.Pow(sizes.CentralMoment(2), 2));
        double standardError = Math.Sqrt(varianceOfSquares * Weight(sizes));
        double unseenDeviation = 1 + Math.Max(sizes.Max - sizes.Mean, sizes.Mean - sizes.Min);
        double margin = Z * standardError + UnseenShare(sizes) * unseenDeviation * unseenDeviation;
        return Interval.Around(sizes.Variance, margin);
    }

    /// <summary>The percentage of error, before rounding.</summary>
    public Interval Error(Result result)
    {
        int outsideOptimum = Math.Max(1, result.Graph.Vertices - result.Graph.Optimum.Upper);
        return result.Error.Widened(100 * MeanMargin(result.Sizes) / outsideOptimum);
    }

    /// <summary>Whether the first mean is below the second by more than chance allows.</summary>
    public bool SurelyBelow(Result a, Result b) =>
        Exceeds(b.Sizes.Mean - a.Sizes.Mean, MeanMargin(a.Sizes), MeanMargin(b.Sizes));

    /// <summary>
    /// The share of trials that may have a size too rare to have come up in ours. Such a size is taken to be one away
    /// from those that did.
    /// </summary>
    private double UnseenShare(SizeHistogram sizes) => Z * Z * Weight(sizes) / 2;

    private double StandardError(SizeHistogram sizes) => Math.Sqrt(sizes.Variance * Weight(sizes));

    private double Weight(SizeHistogram sizes) => 1.0 / sizes.Trials + 1 / OtherTrials;
}
