using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>An algorithm's mean size on a path, held against its exact expectation. Sizes are in vertices.</summary>
internal sealed class PathTest(Result path, ChanceMargins margins)
{
    /// <summary>The chance that any test of one set fails, although every algorithm is right.</summary>
    public const double FalseAlarmRate = 0.001;

    /// <summary>A bias is said to be caught if it fails the test this often.</summary>
    public const double Power = 0.99;

    // A bias of part of a vertex falls on some trials only, which adds up to this much to the variance.
    private const double VarianceOfBias = 0.25;

    public string Algorithm => path.Algorithm;

    public int Vertices => path.Graph.Vertices;

    public int Optimum => Statistic.PathOptimum(path);

    public double Exact => Statistic.OnPaths(Algorithm).Mean(Vertices);

    public double Measured => path.HasTrials ? path.Sizes.Mean : double.NaN;

    public double Margin => path.HasTrials ? margins.MeanMargin(path.Sizes) : double.NaN;

    /// <summary>What the exact ratio to the optimum has still to go to its limit.</summary>
    public double Correction => PathLimitRule.Correction(path);

    public bool HasEnoughTrials => path.Sizes.Trials >= ChanceMargins.ManyTrials;

    public bool Agrees => Math.Abs(Measured - Exact) <= Margin;

    /// <summary>The smallest bias that would be caught, as a share of the optimum.</summary>
    public double BiasCaught
    {
        get
        {
            double standardError = Math.Sqrt(path.Sizes.Variance / path.Sizes.Trials);
            double ifBiased = Math.Sqrt((path.Sizes.Variance + VarianceOfBias) / path.Sizes.Trials);
            double widerMargin = Margin + margins.Z * (ifBiased - standardError);
            double oneSided = Distributions.NormalCritical(2 * (1 - Power));
            return (widerMargin + oneSided * ifBiased) / Optimum;
        }
    }

    /// <summary>One test for each algorithm, on the longest of its paths.</summary>
    public static List<PathTest> OfLongest(List<Result[]> byAlgorithm)
    {
        var margins = ChanceMargins.AgainstTruth(FalseAlarmRate).SharedBy(byAlgorithm.Count);
        return byAlgorithm.ConvertAll(paths => new PathTest(new Column(paths, []).Largest, margins));
    }

    /// <summary>The bias that every one of the tests would catch, rounded up.</summary>
    public static string SmallestBiasCaught(IEnumerable<PathTest> tests)
    {
        double bias = tests.Max(test => test.BiasCaught);
        return (Math.Ceiling(bias * 1e4) / 1e4).Fixed(4);
    }
}
