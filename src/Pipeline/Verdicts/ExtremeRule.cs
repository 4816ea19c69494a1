using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>
/// The smallest or largest value that any graph of a sample has. Each method gives null if the results say nothing
/// about any of the publication's graphs.
/// </summary>
internal sealed class ExtremeRule(SampleParts sample, bool largest, ChanceMargins margins)
{
    // The tail of the random graphs is fitted to this many of ours, which must be at most half of them.
    private const int TailSize = 50;

    private readonly SampleParts parts = sample.NeedingRandom(2 * TailSize);

    // Half of the false alarms go to trial noise, and a quarter to each bound on the random graphs.
    private readonly ChanceMargins eachGraph = margins.SharedBy(2 * sample.Count);
    private readonly double eachBound = margins.Alpha / 4;

    public Interval? RoundedError()
    {
        if (Extreme(eachGraph.Error, ofUnknown: _ => new(0, 100)) is not { } error)
            return null;
        return new Interval(Math.Ceiling(error.Low), Math.Ceiling(error.High)).Clamped(0, 100);
    }

    /// <summary>Found from standard deviations, since the tail of variances is heavier than exponential.</summary>
    public Interval? Variance()
    {
        Interval OfKnown(Result result)
        {
            var variance = eachGraph.Variance(result);
            return new(Math.Sqrt(Math.Max(0, variance.Low)), Math.Sqrt(variance.High));
        }

        // By Popoviciu's inequality, a standard deviation is at most half the range.
        if (Extreme(OfKnown, ofUnknown: sizes => new(0, sizes.Width / 2)) is not { } deviation)
            return null;
        return new(Math.Pow(Math.Max(0, deviation.Low), 2), Math.Pow(deviation.High, 2));
    }

    private Interval? Extreme(Func<Result, Interval> ofKnown, Func<Interval, Interval> ofUnknown)
    {
        if (parts.AllUnknown)
            return null;

        // The smallest value is minus the largest of the negated values.
        Interval Signed(Interval value) => largest ? value : value.Negated;

        List<Interval> candidates = [.. parts.Fixed.Select(ofKnown).Select(Signed)];
        candidates.AddRange(parts.Unknown.Select(ofUnknown).Select(Signed));
        if (parts.Random is not [])
            candidates.Add(LargestOfAnotherDraw([.. parts.Random.Select(ofKnown).Select(Signed)]));
        return Signed(new(candidates.Max(value => value.Low), candidates.Max(value => value.High)));
    }

    private Interval LargestOfAnotherDraw(List<Interval> values)
    {
        // Among two equal samples of one law, the k largest are all ours with probability at most 2⁻ᵏ.
        int k = (int)Math.Ceiling(-Math.Log2(eachBound));
        double kthLargest = values.Select(value => value.Low).OrderDescending().ElementAt(k - 1);
        double ourLargest = values.Max(value => value.High);
        return new(kthLargest, Math.Max(ourLargest, TailBound(values.Select(value => value.Middle))));
    }

    /// <summary>
    /// Past our largest value there is no data, so assume an exponential tail. Let our m largest values exceed the next
    /// by S in all. Another draw expects m + 1 values above that threshold, and each exceeds it by more than c·S with
    /// probability (1 + c)⁻ᵐ.
    /// </summary>
    private double TailBound(IEnumerable<double> values)
    {
        double[] tail = [.. values.OrderDescending().Take(TailSize + 1)];
        double threshold = tail[^1];
        double totalExcess = tail.Sum(value => value - threshold);
        double c = Math.Pow((TailSize + 1) / eachBound, 1.0 / TailSize) - 1;
        return threshold + c * totalExcess;
    }
}
