using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>The limit of an algorithm's ratio to the optimum on ever longer paths, from trials on one path.</summary>
internal static class PathLimitRule
{
    /// <summary>The little that the exact ratio has still to go at this length.</summary>
    public static double Correction(Result path) =>
        Statistic.OnPaths(path.Algorithm).Limit - Statistic.ExactRatio(path);

    public static double Estimate(Result path) => Statistic.SimulatedRatio(path) + Correction(path);

    public static string Describe(Result path) =>
        $"by the formula {Correction(path).Fixed(Statistic.RatioLimit.Decimals)} still to go";

    public static Interval Allowed(Result path, ChanceMargins margins)
    {
        // A published limit is derived, not simulated, so only our own trials are noisy.
        double margin = ChanceMargins.AgainstTruth(margins.Alpha).MeanMargin(path.Sizes);
        return Interval.Around(Estimate(path), margin / Statistic.PathOptimum(path));
    }
}
