using VcRepro.Engine.Theory;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>The limit of an algorithm's ratio to the optimum on ever longer paths, from trials on one path.</summary>
internal static class PathLimitRule
{
    /// <summary>The simulated ratio, plus the little that the exact ratio has still to go at this length.</summary>
    public static double Estimate(Result path)
    {
        double simulatedRatio = path.Sizes.Mean / Optimum(path);
        double exactRatio = Statistic.ExactRatio(path.Algorithm, path.Graph.Vertices);
        double stillToGo = PathFormulas.Limit(path.Algorithm) - exactRatio;
        return simulatedRatio + stillToGo;
    }

    public static Interval Allowed(Result path, ChanceMargins margins)
    {
        // A published limit is derived, not simulated, so only our own trials are noisy.
        var againstTruth = new ChanceMargins(margins.Alpha, OtherTrials: double.PositiveInfinity);
        return Interval.Around(Estimate(path), againstTruth.MeanMargin(path.Sizes) / Optimum(path));
    }

    private static int Optimum(Result path) => path.Graph.Vertices / 2;
}
