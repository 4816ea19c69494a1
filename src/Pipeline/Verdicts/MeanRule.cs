using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>The mean cover size over a sample: Student's two-sample test, with each law as a stratum.</summary>
internal static class MeanRule
{
    // With fewer degrees of freedom, the spread among random graphs is too uncertain to rule anything out.
    private const int LeastFreedom = 30;

    /// <summary>Null if the results say nothing about any of the publication's graphs.</summary>
    public static Interval? Allowed(SampleParts parts, ChanceMargins margins)
    {
        parts = WithoutRareLaws(parts);
        if (parts.AllUnknown)
            return null;

        // These are of the sum of the graphs' means, and of its difference from the publication's sum.
        double sum = parts.Fixed.Concat(parts.Random).Sum(result => result.Sizes.Mean);
        double ofOneDraw = Laws(parts).Sum(means => SumVariance.OfDraws([.. means]).Variance);
        double ofBothDraws = 2 * ofOneDraw;
        double variance = margins.VarianceOfDifference(parts.Fixed) + ofBothDraws;

        double freedom = parts.Random is [] ? double.PositiveInfinity : Freedom(parts);
        double t = Distributions.StudentCritical(margins.Alpha, freedom);
        var knownSum = Interval.Around(sum, t * Math.Sqrt(variance));
        var unknownSum = new Interval(parts.Unknown.Sum(sizes => sizes.Low), parts.Unknown.Sum(sizes => sizes.High));
        return (knownSum + unknownSum).Times(1.0 / parts.Count);
    }

    private static SampleParts WithoutRareLaws(SampleParts parts)
    {
        var laws = Laws(parts);
        bool tooFewInAll = Freedom(parts) < LeastFreedom;
        return parts.Forgetting(result => tooFewInAll || laws[result.Graph.Law].Count() == 1);
    }

    /// <summary>The graphs' means, by law.</summary>
    private static ILookup<string?, double> Laws(SampleParts parts) =>
        parts.Random.ToLookup(result => result.Graph.Law, result => result.Sizes.Mean);

    private static int Freedom(SampleParts parts) => parts.Random.Length - Laws(parts).Count;
}
