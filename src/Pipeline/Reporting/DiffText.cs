using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Diff;

namespace VcRepro.Pipeline.Reporting;

/// <summary>A diff in words, for a terminal or for a pull request.</summary>
internal static class DiffText
{
    private const int GraphsShown = 5;

    private const string Legend =
        "Sizes are in vertices. The intervals hold together with 99% confidence. "
        + "Detectable: the shift that would be seen 9 times in 10.";

    public static string ToText(this RunDiff diff) => Render(diff, Terminal.Plain, grid => grid.ToText());

    public static string ToMarkdown(this RunDiff diff) => Render(diff, Escape.Markdown, grid => grid.ToMarkdown());

    public static string Word(this DiffVerdict verdict) => verdict.ToString().ToLowerInvariant();

    /// <summary>The change in the mean, with its interval.</summary>
    public static string ToText(this MeanShift shift) => Estimate(shift.Change, shift.Margin);

    private static string Render(RunDiff diff, Func<string, string> quote, Func<Grid, string> table)
    {
        List<string> blocks = [Summary(diff) + (diff.NewFailures > 0 ? $" {diff.NewFailures.WithNoun("new failure")}." : "")];
        if (diff.Comparisons.Count > 0)
            blocks.Add(table(new(
                ["Sample", "Algorithm", "Verdict", "Graphs", "Old mean", "New mean", "Change", "Detectable"],
                [.. diff.Comparisons.Select(Row)], Labels: 3)).TrimEnd());
        if (diff.Comparisons.Any(comparison => comparison.Verdict != DiffVerdict.Identical))
            blocks.Add(Legend);
        foreach (var comparison in diff.Comparisons.Where(comparison => comparison.Moved))
        {
            blocks.Add($"Graphs that moved most for {quote(comparison.Algorithm)} on {quote(comparison.Sample)}:");
            blocks.Add(table(new(
                ["Graph", "Old mean", "New mean", "Change (95%)", "Old SD", "New SD"],
                [.. comparison.MovedMost(GraphsShown).Select(Row)])).TrimEnd());
        }
        if (diff.Omissions.Count > 0)
            blocks.Add("Not compared:\n\n" + string.Join('\n', diff.Omissions.Select(omission =>
                $"- {quote(omission.Reason)}: {quote(string.Join(", ", omission.Names))}")));
        return string.Join("\n\n", blocks) + "\n";
    }

    private static string Summary(RunDiff diff) => diff.Comparisons.Count == 0 ? "Nothing to compare." :
        $"{diff.Comparisons.Count.WithNoun("comparison")}: " + string.Join(", ", diff.Comparisons
            .CountBy(comparison => comparison.Verdict).OrderByDescending(count => count.Key)
            .Select(count => $"{count.Value.Grouped()} {count.Key.Word()}")) + ".";

    private static string[] Row(Comparison comparison) =>
    [
        comparison.Sample, comparison.Algorithm, comparison.Verdict.Word(), comparison.Pairs.Count.Grouped(),
        comparison.OldMean.Fixed(3), comparison.NewMean.Fixed(3),
        comparison.Verdict == DiffVerdict.Identical ? "" : comparison.Shift.ToText(),
        comparison.Verdict == DiffVerdict.Equivalent ? DetectableText(comparison.Shift.Detectable) : "",
    ];

    private static string DetectableText(double shift) =>
        double.IsFinite(shift) ? shift.Fixed(Decimals(shift)) : "too few trials";

    private static string[] Row(GraphPair pair)
    {
        // The shorter run's degrees of freedom are never more than Welch's.
        long freedom = Math.Min(pair.Old.Trials, pair.New.Trials) - 1;
        string change = freedom == 0 ? Signed(pair.Change, 3)
            : Estimate(pair.Change, Distributions.StudentCritical(0.05, freedom) * Math.Sqrt(pair.ChangeVariance));
        return
        [
            pair.Name, pair.Old.Mean.Fixed(3), pair.New.Mean.Fixed(3), change,
            Math.Sqrt(pair.Old.Variance).Fixed(3), Math.Sqrt(pair.New.Variance).Fixed(3),
        ];
    }

    private static string Estimate(double change, double margin) =>
        $"{Signed(change, Decimals(margin))} ± {margin.Fixed(Decimals(margin))}";

    private static string Signed(double value, int decimals) =>
        (Math.Round(value, decimals) > 0 ? "+" : "") + value.Fixed(decimals);

    // Three, or as many as show two digits of a small margin.
    private static int Decimals(double margin) =>
        margin > 0 ? Math.Clamp(1 - (int)Math.Floor(Math.Log10(margin)), 3, 12) : 3;
}
