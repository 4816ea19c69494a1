using VcRepro.Engine.Statistics;

namespace VcRepro.Pipeline.Results;

/// <summary>An estimate of the variance of a sum over graphs, and the degrees of freedom behind it.</summary>
internal readonly record struct SumVariance(double Variance, double Freedom)
{
    /// <summary>Half the width of the sum's 95% interval, or NaN if there is too little to estimate it from.</summary>
    public double Margin =>
        Freedom > 0 ? Distributions.StudentCritical(0.05, Freedom) * Math.Sqrt(Variance) : double.NaN;

    /// <summary>
    /// The trial noise in the sum of the mean sizes, each times its scale. Copies of one graph share their trials, so
    /// their errors add up rather than cancel.
    /// </summary>
    public static SumVariance OfTrials(IEnumerable<Result> results, Func<Result, double> scale, bool distinct = false)
    {
        var copiesSoFar = new Dictionary<UInt128, int>();
        double variance = 0, freedom = 0;
        foreach (var result in results)
        {
            int earlier = copiesSoFar.GetValueOrDefault(result.Graph.Fingerprint);
            if (!distinct)
                copiesSoFar[result.Graph.Fingerprint] = earlier + 1;
            double own = Math.Pow(scale(result), 2) * result.Sizes.Variance / result.Sizes.Trials;
            double sharedWithCopies = 2 * earlier * own;
            variance += own + sharedWithCopies;
            freedom += earlier == 0 ? result.Sizes.Trials - 1 : 0;
        }
        return new(variance, freedom);
    }

    /// <summary>For the sum of independent draws from one law.</summary>
    public static SumVariance OfDraws(IReadOnlyList<double> values)
    {
        double mean = values.Average();
        double sampleVariance = values.Sum(value => Math.Pow(value - mean, 2)) / (values.Count - 1);
        return new(values.Count * sampleVariance, values.Count - 1);
    }

    /// <summary>For the total of independent sums, with Welch and Satterthwaite's degrees of freedom.</summary>
    public static SumVariance Total(IReadOnlyList<SumVariance> parts)
    {
        if (parts.Any(part => part.Freedom == 0))
            return new(double.NaN, 0);
        double variance = parts.Sum(part => part.Variance);
        if (variance == 0)
            return parts[0];
        return new(variance, variance * variance / parts.Sum(part => part.Variance * part.Variance / part.Freedom));
    }
}
