using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>
/// Compares a published cell of a table with ours. The rule for its statistic gives the values that a faithful
/// repetition could print. docs/verdicts.md has an example of each.
/// </summary>
/// <param name="margins">The room to leave for chance.</param>
/// <param name="unknown">The sample's unknown graphs, if it has any.</param>
internal sealed class CellRules(ChanceMargins margins, UnknownGraphsSpec? unknown = null)
{
    /// <summary>
    /// <paramref name="lastPlace"/> is one unit of the last printed decimal, which may have been rounded or cut off.
    /// </summary>
    public Finding Compare(Statistic statistic, Column column, double published, double lastPlace)
    {
        if (!column.IsComplete)
            return new(null, statistic.Text(column), "the algorithm failed");

        bool isLimit = statistic == Statistic.RatioLimit;
        var ours = isLimit ? PathLimitRule.Estimate(column.Largest) : statistic.Value(column);
        string value = isLimit ? ours.ToText(statistic.Decimals) : statistic.Text(column);
        if (Allowed(statistic, column, lastPlace) is not { } range)
            return new(null, value, $"{value}, from too few random graphs of each kind to judge");
        if (!double.IsFinite(range.Width))
            return new(null, value, $"{value}, from too few trials to judge");

        var allowed = new AllowedRange(range, range.ToText(statistic.Decimals), range.Width / Scale(statistic, column));
        string evidence = $"{value}, which allows {allowed.Text}";
        bool agrees = range.Contains(published);
        if (!agrees)
        {
            string distance = Math.Abs(published - ours.Low).Fixed(statistic.Decimals);
            evidence += $"; published is {distance} {(published > range.High ? "higher" : "lower")}";
        }
        return new(agrees, value, evidence) { Allowed = allowed, Miss = range.DistanceTo(published) };
    }

    private Interval? Allowed(Statistic statistic, Column column, double lastPlace)
    {
        if (statistic == Statistic.RatioLimit)
            return PathLimitRule.Allowed(column.Largest, margins).Widened(lastPlace);
        if (statistic == Statistic.Rank)
            return RankRule.Allowed(column, unknown, margins);

        var parts = SampleParts.Of(column.Own, unknown);
        if (statistic == Statistic.MeanSize)
            return MeanRule.Allowed(parts, margins)?.Widened(lastPlace);

        bool largest = statistic == Statistic.ErrorMax || statistic == Statistic.VarianceMax;
        var extreme = new ExtremeRule(parts, largest, margins);
        return IsError(statistic)
            ? extreme.RoundedError()
            : extreme.Variance()?.Widened(lastPlace).Clamped(0, double.PositiveInfinity);
    }

    /// <summary>The span from the best that the statistic could be to the worst, and at least 1.</summary>
    private static double Scale(Statistic statistic, Column column)
    {
        if (IsError(statistic))
            return 100;
        if (statistic == Statistic.RatioLimit)
            return 1;
        if (statistic == Statistic.Rank)
            return Math.Max(1, column.AllAlgorithms.Count - 1);
        if (statistic == Statistic.MeanSize)
            return Math.Max(1, column.Own.Average(result => result.Graph.Vertices - result.Graph.Optimum.Upper));
        // A variance has no worst value of any use, so it is its own scale.
        return Math.Max(1, statistic.Value(column).High);
    }

    private static bool IsError(Statistic statistic) =>
        statistic == Statistic.ErrorMin || statistic == Statistic.ErrorMax;
}
