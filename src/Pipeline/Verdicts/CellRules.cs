using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>
/// One rule for each kind of statistic. Each gives the values that a faithful repetition could print, given our
/// results. docs/verdicts.md derives them.
/// </summary>
internal static class CellRules
{
    // With fewer degrees of freedom, the spread among random graphs is too uncertain to rule anything out.
    private const int LeastFreedom = 30;

    // The extremes of random graphs are judged from this many of ours, which must be the tail of the sample.
    private const int TailSize = 50;

    /// <summary>
    /// <paramref name="printed"/> is one unit of the last printed decimal, which may have been rounded or cut off.
    /// </summary>
    public static Finding Compare(Statistic statistic, Column column, double published, double printed, ChanceMargins margins)
    {
        string value = statistic.Text(column);
        if (!column.Own.All(result => result.HasTrials))
            return new(null, value, "the algorithm failed");
        if (Allowed(statistic, column, printed, margins) is not { } allowed)
            return new(null, value, $"{value}, from too few random graphs of each kind to judge");
        string range = $"{value}, which allows {allowed.ToText(statistic.Decimals)}";
        if (allowed.Contains(published))
            return new(true, value, range);
        string distance = Math.Abs(published - statistic.Value(column).Low).Fixed(statistic.Decimals);
        string direction = published > allowed.High ? "higher" : "lower";
        return new(false, value, $"{range}; published is {distance} {direction}");
    }

    private static Interval? Allowed(Statistic statistic, Column column, double printed, ChanceMargins margins)
    {
        var (own, each) = (column.Own, margins.SharedBy(2 * column.Own.Length));
        if (statistic == Statistic.MeanSize)
            return Mean(own, printed, margins);
        if (statistic == Statistic.Rank)
            return Rank(column, margins);
        if (statistic == Statistic.RatioLimit)
            return Interval.Around(statistic.Value(column).Low, printed);
        if (statistic == Statistic.ErrorMin || statistic == Statistic.ErrorMax)
            return Extreme(own, each.Error, statistic == Statistic.ErrorMax, margins) is var (low, high)
                ? new(Math.Clamp(Math.Ceiling(low), 0, 100), Math.Clamp(Math.Ceiling(high), 0, 100)) : null;
        return Extreme(own, each.Variance, statistic == Statistic.VarianceMax, margins) is { } variance
            ? new(Math.Max(0, variance.Low - printed), variance.High + printed) : null;
    }

    /// <summary>
    /// Trial noise on both sides for fixed graphs; for random ones, the spread within each law on both sides.
    /// </summary>
    private static Interval? Mean(Result[] results, double printed, ChanceMargins margins)
    {
        double variance = results.Where(result => result.Graph.Law is null).GroupBy(result => result.Graph.Fingerprint)
            .Sum(copies => copies.Count() * copies.Sum(result => margins.MeanVariance(result.Sizes)));
        var laws = results.Where(result => result.Graph.Law is not null)
            .GroupBy(result => result.Graph.Law, result => result.Sizes.Mean, (_, means) => means.ToList()).ToList();
        double freedom = laws is [] ? double.PositiveInfinity : laws.Sum(means => means.Count - 1);
        if (freedom < LeastFreedom || laws.Any(means => means.Count == 1))
            return null;
        foreach (var means in laws)
        {
            double mean = means.Average();
            variance += 2.0 * means.Count * means.Sum(x => (x - mean) * (x - mean)) / (means.Count - 1);
        }

        double critical = Distributions.StudentCritical(margins.Alpha, freedom);
        double margin = critical * Math.Sqrt(variance) / results.Length + printed;
        return Interval.Around(results.Average(result => result.Sizes.Mean), margin);
    }

    private static Interval? Extreme(Result[] results, Func<Result, Interval> measure, bool largest, ChanceMargins margins)
    {
        static Interval Negated(Interval value) => new(-value.High, -value.Low);

        List<Interval> values = [.. results.Select(result => largest ? measure(result) : Negated(measure(result)))];
        Interval? allowed = results.Any(result => result.Graph.Law is not null)
            ? LargestOfRandom(values, margins.Alpha / 4)
            : new(values.Max(value => value.Low), values.Max(value => value.High));
        return largest || allowed is null ? allowed : Negated(allowed.Value);
    }

    private static Interval? LargestOfRandom(List<Interval> values, double alpha)
    {
        if (values.Count < 2 * TailSize)
            return null;
        // Among two samples of one law, the k largest are all ours with probability at most 2⁻ᵏ.
        int k = (int)Math.Ceiling(-Math.Log2(alpha));
        double low = values.Select(value => value.Low).OrderDescending().ElementAt(k - 1);

        // Past our largest there is no data. Take the tail to be exponential, which is heavier than these bounded ones.
        double[] tail = [.. values.Select(value => (value.Low + value.High) / 2).OrderDescending().Take(TailSize + 1)];
        double excess = tail.Sum(value => value - tail[^1]);
        double high = tail[^1] + excess * (Math.Pow((TailSize + 1) / alpha, 1.0 / TailSize) - 1);
        return new(low, Math.Max(high, values.Max(value => value.High)));
    }

    /// <summary>Any rank that the contests which are too close to call leave open.</summary>
    private static Interval Rank(Column column, ChanceMargins margins)
    {
        var rivals = column.AllAlgorithms.Where(rival => rival != column.Own && rival.All(result => result.HasTrials)).ToList();
        var each = margins.SharedBy(rivals.Count);
        int surelyBetter = rivals.Count(rival => each.SurelyBeats(rival, column.Own));
        int possiblyBetter = rivals.Count(rival => !each.SurelyBeats(column.Own, rival));
        return new(1 + surelyBetter, 1 + possiblyBetter);
    }
}
