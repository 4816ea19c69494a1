using VcRepro.Engine.Statistics;
using VcRepro.Engine.Theory;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Results;

/// <summary>A number that sums up a column. It is a range where an optimum is not proven.</summary>
internal sealed record Statistic(string Id, string Label, int Decimals, Func<Column, Interval> Value)
{
    public static readonly Statistic
        MeanSize = new("mean_size", "mean size", 2, c => c.Own.Average(r => r.Sizes.Mean)),
        MeanMargin = new("mean_margin", "± at 95%", 3, Margin),
        Best = new("size_min", "best trial", 2, c => c.Own.Average(r => r.Sizes.Min)),
        Worst = new("size_max", "worst trial", 2, c => c.Own.Average(r => r.Sizes.Max)),
        ErrorMean = new("error_mean", "error, %", 2,
            c => new(c.Own.Average(r => r.Error.Low), c.Own.Average(r => r.Error.High))),
        ErrorMin = new("error_min", "smallest", 0,
            c => new(c.Own.Min(r => r.RoundedError.Low), c.Own.Min(r => r.RoundedError.High))),
        ErrorMax = new("error_max", "largest", 0,
            c => new(c.Own.Max(r => r.RoundedError.Low), c.Own.Max(r => r.RoundedError.High))),
        VarianceMin = new("variance_min", "smallest", 2, c => c.Own.Min(Variance)),
        VarianceMax = new("variance_max", "largest", 2, c => c.Own.Max(Variance)),
        Rank = new("rank", "rank", 0, c => Ranking.Rank(c.Own, c.AllAlgorithms)),
        RatioLimit = new("ratio_limit", "limit", 4, c => PathFormulas.Limit(c.Largest.Algorithm)),
        RatioExact = new("ratio_exact", "exact", 4, c => ExactRatio(c.Largest.Algorithm, c.Largest.Graph.Vertices)),
        RatioSimulated = new("ratio_simulated", "simulated", 4,
            c => c.Largest.Sizes.Mean / (c.Largest.Graph.Vertices / 2)),
        RatioMargin = new("ratio_margin", "± at 95%", 4,
            c => c.Largest.Sizes.MarginOfError() / (c.Largest.Graph.Vertices / 2));

    public static Statistic[] Of(TableKind kind) => kind switch
    {
        TableKind.ErrorRange => [ErrorMin, ErrorMax],
        TableKind.MeanSize => [MeanSize],
        TableKind.VarianceRange => [VarianceMin, VarianceMax],
        TableKind.Rank => [Rank],
        TableKind.PathRatio => [RatioLimit, RatioExact, RatioSimulated, RatioMargin],
        _ => [MeanSize, MeanMargin, Best, Worst, ErrorMean],
    };

    /// <summary>The expected ratio to the optimum on the path with <paramref name="n"/> vertices.</summary>
    public static double ExactRatio(string algorithm, int n) =>
        (PathFormulas.ExpectedValue(algorithm, n) ?? double.NaN) / (n / 2);

    /// <summary>
    /// The value as printed. A mean over only the graphs that did not fail would mislead, so there is none.
    /// </summary>
    public string Text(Column column)
    {
        if (!column.Own.All(result => result.HasTrials))
            return "failed";
        var value = Value(column);
        return double.IsFinite(value.High) ? value.ToText(Decimals) : "n/a";
    }

    private static double Variance(Result result) => result.Sizes.Trials > 1 ? result.Sizes.Variance : double.NaN;

    // Trial noise only. Copies of one graph share their trials, so their errors add up rather than cancel.
    private static Interval Margin(Column column)
    {
        var copies = column.Own.GroupBy(result => result.Graph.Fingerprint, result => result.Sizes).ToList();
        long freedom = copies.Sum(sizes => sizes.First().Trials - 1);
        double variance = copies.Sum(sizes => sizes.Count() * sizes.Sum(copy => copy.Variance / copy.Trials));
        return freedom == 0
            ? double.NaN
            : Distributions.StudentCritical(0.05, freedom) * Math.Sqrt(variance) / column.Own.Length;
    }
}
