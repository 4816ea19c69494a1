using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>The limit of an algorithm's ratio to the optimum on ever longer paths, from trials on one path.</summary>
internal static class PathLimitRule
{
    /// <summary>The simulated ratio, plus the little that the exact ratio has still to go at this length.</summary>
    public static double Estimate(Result path)
    {
        double stillToGo = Statistic.OnPaths(path.Algorithm).Limit - Statistic.ExactRatio(path);
        return Statistic.SimulatedRatio(path) + stillToGo;
    }

    public static Interval Allowed(Result path, ChanceMargins margins)
    {
        // A published limit is derived, not simulated, so only our own trials are noisy.
        double margin = ChanceMargins.AgainstTruth(margins.Alpha).MeanMargin(path.Sizes);
        return Interval.Around(Estimate(path), margin / Statistic.PathOptimum(path));
    }
}
