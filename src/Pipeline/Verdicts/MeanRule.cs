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
        double variance = TrialVariance(parts.Fixed, margins) + Laws(parts).Sum(DrawVariance);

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

    /// <summary>Copies of one graph share their trials, so k copies have k² times the variance of one.</summary>
    private static double TrialVariance(Result[] results, ChanceMargins margins)
    {
        var graphs = results.GroupBy(result => result.Graph.Fingerprint, result => result.Sizes);
        return graphs.Sum(copies => Math.Pow(copies.Count(), 2) * margins.VarianceOfDifference(copies.First()));
    }

    /// <summary>We drew k graphs of this law and so did the publication, which gives 2·k·s².</summary>
    private static double DrawVariance(IEnumerable<double> means)
    {
        int k = means.Count();
        double average = means.Average();
        double sampleVariance = means.Sum(mean => (mean - average) * (mean - average)) / (k - 1);
        return 2 * k * sampleVariance;
    }
}
