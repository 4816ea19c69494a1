using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>How far chance alone can move a graph's statistics between our trials and another series.</summary>
/// <param name="Alpha">The chance of a false alarm that one comparison may have.</param>
/// <param name="OtherTrials">The length of the other series; infinite when the comparison is with a true value.</param>
internal sealed record ChanceMargins(double Alpha, double OtherTrials)
{
    /// <summary>From this many trials on, a variance is taken as known.</summary>
    public const int ManyTrials = 100;

    // Each ChanceMargins is used for thousands of graphs.
    private readonly double z = Distributions.NormalCritical(Alpha);

    /// <summary>The noise to allow each of several comparisons that must all hold.</summary>
    public ChanceMargins SharedBy(int comparisons) => new(Alpha / Math.Max(1, comparisons), OtherTrials);

    /// <summary>The variance of the difference between the two series' means.</summary>
    public double MeanVariance(SizeHistogram sizes) => sizes.Variance * Weight(sizes);

    /// <summary>The second term allows for a size one away from the others that was too rare to come up.</summary>
    public double MeanMargin(SizeHistogram sizes)
    {
        if (sizes.Trials == 1)
            return double.PositiveInfinity;
        double critical = sizes.Trials < ManyTrials ? Distributions.StudentCritical(Alpha, sizes.Trials - 1) : z;
        return critical * Math.Sqrt(MeanVariance(sizes)) + z * z * Weight(sizes) / 2;
    }

    public Interval Variance(Result result)
    {
        var sizes = result.Sizes;
        double second = sizes.CentralMoment(2), spread = Math.Max(0, sizes.CentralMoment(4) - second * second);
        double reach = 1 + Math.Max(sizes.Max - sizes.Mean, sizes.Mean - sizes.Min);
        double margin = z * Math.Sqrt(spread * Weight(sizes)) + z * z * Weight(sizes) * reach * reach / 2;
        return Interval.Around(sizes.Variance, margin);
    }

    /// <summary>The percentage of error, before rounding.</summary>
    public Interval Error(Result result)
    {
        double margin =
            100 * MeanMargin(result.Sizes) / Math.Max(1, result.Graph.Vertices - result.Graph.Optimum.Upper);
        return new(result.Error.Low - margin, result.Error.High + margin);
    }

    /// <summary>Whether the first mean is below the second by more than chance allows.</summary>
    public bool SurelyBelow(Result a, Result b) =>
        b.Sizes.Mean - a.Sizes.Mean > double.Hypot(MeanMargin(a.Sizes), MeanMargin(b.Sizes));

    /// <summary>Whether <paramref name="a"/> would also beat <paramref name="b"/> in the other series.</summary>
    public bool SurelyBeats(Result[] a, Result[] b)
    {
        if (a.Any(result => result.Graph.Law is not null))
        {
            // A sign test. The other series draws its own graphs, which doubles the variance.
            var (wins, losses) = Ranking.Score(a, b);
            return wins - losses > z * Math.Sqrt(2.0 * (wins + losses));
        }
        return BeatsOnTheseGraphs(a, b) is true;
    }

    /// <summary>Whether <paramref name="a"/> wins more graphs than it loses, or null if close calls decide.</summary>
    public bool? BeatsOnTheseGraphs(Result[] a, Result[] b)
    {
        var each = SharedBy(a.Length);
        int wins = a.Zip(b).Count(pair => each.SurelyBelow(pair.First, pair.Second));
        int losses = a.Zip(b).Count(pair => each.SurelyBelow(pair.Second, pair.First));
        int close = a.Length - wins - losses - a.Zip(b).Count(pair => AlwaysTie(pair.First, pair.Second));
        return wins > losses + close ? true : wins + close <= losses ? false : null;
    }

    private static bool AlwaysTie(Result a, Result b) =>
        a.Sizes.Min == a.Sizes.Max && (b.Sizes.Min, b.Sizes.Max) == (a.Sizes.Min, a.Sizes.Max);

    private double Weight(SizeHistogram sizes) => 1.0 / sizes.Trials + 1 / OtherTrials;
}
