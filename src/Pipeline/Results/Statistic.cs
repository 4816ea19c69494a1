using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Theory;

namespace VcRepro.Pipeline.Results;

/// <summary>A number that sums up a column. It is a range where an optimum is not proven.</summary>
internal sealed record Statistic(string Id, string Label, int Decimals, Func<Column, Interval> Value)
{
    public static readonly Statistic
        MeanSize = new("mean_size", "mean size", 2, c => c.Own.Average(r => r.Size)),
        MeanMargin = new("mean_margin", "± at 95%", 3, Margin),
        Best = new("size_min", "best trial", 2, c => c.Own.Average(r => r.Sizes.Min)),
        Worst = new("size_max", "worst trial", 2, c => c.Own.Average(r => r.Sizes.Max)),
        ErrorMean = new("error_mean", "error, %", 2, c => MeanError(c.Own)),
        ErrorMin = new("error_min", "smallest", 0, c => RoundedError(c.Own, Enumerable.Min)),
        ErrorMax = new("error_max", "largest", 0, c => RoundedError(c.Own, Enumerable.Max)),
        VarianceMin = new("variance_min", "smallest", 2, c => c.Own.Min(Variance)),
        VarianceMax = new("variance_max", "largest", 2, c => c.Own.Max(Variance)),
        Rank = new("rank", "rank", 0, c => Ranking.Rank(c.Own, c.AllAlgorithms)),
        RatioLimit = new("ratio_limit", "limit", 4, c => OnPaths(c.Largest.Algorithm).Limit),
        RatioExact = new("ratio_exact", "exact", 4, c => ExactRatio(c.Largest)),
        RatioSimulated = new("ratio_simulated", "simulated", 4, c => SimulatedRatio(c.Largest)),
        RatioMargin = new("ratio_margin", "± at 95%", 4, c => c.Largest.Sizes.MarginOfError() / PathOptimum(c.Largest)),
        TimeMean = new("time_mean_ms", "mean, ms", 0, c => 1000 * c.Own.Average(r => r.Seconds)) { Digits = 3 },
        TimeMax = new("time_max_ms", "largest, ms", 0, c => 1000 * LongestSeconds(c.Own)) { Digits = 3 };

    private static readonly Statistic[] All =
    [
        MeanSize, MeanMargin, Best, Worst, ErrorMean, ErrorMin, ErrorMax, VarianceMin, VarianceMax, Rank,
        RatioLimit, RatioExact, RatioSimulated, RatioMargin, TimeMean, TimeMax,
    ];

    /// <summary>If set, small values get more decimals, so that they keep this many digits.</summary>
    private int Digits { get; init; }

    public static Statistic Get(string id) => All.First(statistic => statistic.Id == id);

    public static bool Exists(string id) => All.Any(statistic => statistic.Id == id);

    public static Interval MeanError(IReadOnlyCollection<Result> results) =>
        new(results.Average(result => result.Error.Low), results.Average(result => result.Error.High));

    public static int PathOptimum(Result onPath) => onPath.Graph.Vertices / 2;

    public static double SimulatedRatio(Result onPath) => onPath.Sizes.Mean / PathOptimum(onPath);

    public static double ExactRatio(Result onPath) =>
        OnPaths(onPath.Algorithm).Mean(onPath.Graph.Vertices) / PathOptimum(onPath);

    /// <summary>A study's checks have made sure that an algorithm of a path-ratio item has one.</summary>
    public static PathFormula OnPaths(string algorithm) => AlgorithmRegistry.Get(algorithm).Guarantees.OnPaths
        ?? throw new InvalidOperationException($"{algorithm} has no formula on paths.");

    /// <summary>
    /// The value as printed. A mean over only the graphs that did not fail would mislead, so there is none.
    /// </summary>
    public string Text(Column column)
    {
        if (!column.IsComplete)
            return "failed";
        var value = Value(column);
        return double.IsFinite(value.High) ? value.ToText(DecimalsFor(value.High)) : "n/a";
    }

    private int DecimalsFor(double value)
    {
        if (Digits == 0 || value <= 0)
            return Decimals;
        int digitsBeforePoint = 1 + (int)Math.Floor(Math.Log10(value));
        return Math.Clamp(Digits - digitsBeforePoint, Decimals, 12);
    }

    private static Interval RoundedError(Result[] results, Func<IEnumerable<double>, double> extreme) => new(
        extreme(results.Select(result => result.RoundedError.Low)),
        extreme(results.Select(result => result.RoundedError.High)));

    // Unlike Enumerable.Max, this is unknown if any of the times is.
    private static double LongestSeconds(Result[] results) => results.Select(r => r.Seconds).Aggregate(Math.Max);

    private static double Variance(Result result) => result.Sizes.Trials > 1 ? result.Sizes.Variance : double.NaN;

    // Trial noise only.
    private static Interval Margin(Column column) =>
        SumVariance.OfTrials(column.Own, scale: _ => 1, column.HasDistinctGraphs).Margin / column.Own.Length;
}
