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
        if (!column.AllAlgorithms.All(rival => AreAlike(column.Own, rival)))
            return new(null, "no result", "the algorithms ran on different graphs");

        bool isLimit = statistic == Statistic.RatioLimit;
        var ours = isLimit ? PathLimitRule.Estimate(column.Largest) : statistic.Value(column);
        string value = (isLimit ? Statistic.RatioSimulated : statistic).Text(column);
        if (Allowed(statistic, column, lastPlace, onOurGraphs: false) is not { } range)
            return new(null, value, $"{value}, from too few random graphs of each kind to judge");
        if (!double.IsFinite(range.Width))
            return new(null, value, $"{value}, from too few trials to judge");

        var narrow = Allowed(statistic, column, lastPlace, onOurGraphs: true) ?? range;
        string? whyLoose = AllowedRange.Looseness(narrow.Contains(published), ShareOfScale(narrow, statistic, column));
        string text = range.ToText(statistic.Decimals);
        string narrowText = narrow.ToText(statistic.Decimals);
        var allowed = new AllowedRange(range, text, whyLoose)
        {
            OnOurGraphs = narrowText == text ? null : narrowText,
            Weakness = AllowedRange.WeaknessOf(IsAtBound(statistic, published), ShareOfScale(range, statistic, column)),
        };

        string correction = isLimit ? $" measured, and {PathLimitRule.Describe(column.Largest)}" : "";
        string evidence = $"{value}{correction}, which allows {text}";
        if (allowed.OnOurGraphs is not null)
            evidence += $" ({narrowText} if the unknown graphs were ours)";
        bool agrees = range.Contains(published);
        if (!agrees)
        {
            string distance = Math.Abs(published - ours.Low).Fixed(statistic.Decimals);
            evidence += $"; published is {distance} {(published > range.High ? "higher" : "lower")}";
        }
        return new(agrees, value, evidence) { Allowed = allowed };
    }

    private Interval? Allowed(Statistic statistic, Column column, double lastPlace, bool onOurGraphs)
    {
        SampleParts PartsOf(Result[] results) => SampleParts.Of(results, unknown, onOurGraphs);

        if (statistic == Statistic.RatioLimit)
            return PathLimitRule.Allowed(column.Largest, margins).Widened(lastPlace);
        if (statistic == Statistic.Rank)
            return RankRule.Allowed(column, PartsOf, margins);
        if (statistic == Statistic.MeanSize)
            return MeanRule.Allowed(PartsOf(column.Own), margins)?.Widened(lastPlace);

        bool largest = statistic == Statistic.ErrorMax || statistic == Statistic.VarianceMax;
        var extreme = new ExtremeRule(PartsOf(column.Own), largest, margins);
        return IsError(statistic)
            ? extreme.RoundedError()
            : extreme.Variance()?.Widened(lastPlace).Clamped(0, double.PositiveInfinity);
    }

    // A variant may renumber the graphs for some algorithms alone, but they must still be the same graphs.
    private static bool AreAlike(Result[] own, Result[] rival)
    {
        static (int, int) Size(Result result) => (result.Graph.Vertices, result.Graph.Edges);
        return own.Select(Size).SequenceEqual(rival.Select(Size));
    }

    // A variance has no worst value of any use, so it is its own scale. It is a square, so its root is what counts.
    private static double ShareOfScale(Interval range, Statistic statistic, Column column)
    {
        if (!IsVariance(statistic))
            return range.Width / Scale(statistic, column);
        double deviation = Math.Sqrt(statistic.Value(column).High);
        return (Math.Sqrt(range.High) - Math.Sqrt(range.Low)) / Math.Max(1, deviation);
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
        return Math.Max(1, column.Own.Average(result => result.Graph.Vertices - result.Graph.Optimum.Upper));
    }

    // Many wrong algorithms would also be optimal on some graph, take every vertex of one, or never vary on one.
    private static bool IsAtBound(Statistic statistic, double published) =>
        IsError(statistic) ? published is 0 or 100 : IsVariance(statistic) && published is 0;

    private static bool IsVariance(Statistic statistic) =>
        statistic == Statistic.VarianceMin || statistic == Statistic.VarianceMax;

    private static bool IsError(Statistic statistic) =>
        statistic == Statistic.ErrorMin || statistic == Statistic.ErrorMax;
}
