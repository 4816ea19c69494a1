using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Diff;

namespace VcRepro.Pipeline.Reporting;

/// <summary>A diff in words, for a terminal or for a pull request.</summary>
internal static class DiffText
{
    private const int MostListed = 5;

    private const string Legend = "Sizes are in vertices. The intervals hold together with 99% confidence.";
    private const string DetectableLegend = " Detectable: the shift that would be seen 9 times in 10.";

    /// <param name="diff">What to describe.</param>
    /// <param name="all">List every row and name, not only what moved.</param>
    public static string ToText(this RunDiff diff, bool all = false) =>
        Render(diff, all, Terminal.Plain, grid => grid.ToText());

    public static string ToMarkdown(this RunDiff diff, bool all = false) =>
        Render(diff, all, Escape.Markdown, grid => grid.ToMarkdown());

    public static string Word(this DiffVerdict verdict) => verdict.ToString().ToLowerInvariant();

    /// <summary>The change in the mean, with its interval.</summary>
    public static string ToText(this MeanShift shift) => Estimate(shift.Change, shift.Margin);

    private static string Render(RunDiff diff, bool all, Func<string, string> quote, Func<Grid, string> table)
    {
        int most = all ? int.MaxValue : MostListed;
        var moved = diff.Comparisons.Where(comparison => comparison.Moved).ToList();
        var unmoved = diff.Comparisons.Where(comparison => !comparison.Moved).ToList();
        string Bullets(IEnumerable<string> items) => string.Join('\n', items.Select(item => $"- {quote(item)}"));

        List<string> blocks = [Summary(diff)];
        if ((all ? [.. moved, .. unmoved] : moved) is [_, ..] listed)
        {
            blocks.Add(table(Overview(listed, withDetectable: all)).TrimEnd());
            blocks.Add(all ? Legend + DetectableLegend : Legend);
        }
        if (diff.NewFailures.Count > 0)
        {
            var failures = diff.NewFailures.Select(row => $"{row.Algorithm} on {row.Graph.Name}: {row.Failure}");
            blocks.Add($"New failures:\n\n{Bullets(FirstOf([.. failures], most))}");
        }
        foreach (var comparison in moved)
        {
            blocks.Add($"Graphs that moved most for {quote(comparison.Algorithm)} on {quote(comparison.Sample)}:");
            blocks.Add(table(MovedMost(comparison)).TrimEnd());
        }
        if (!all && unmoved is not [])
            blocks.Add(Rest(unmoved));
        if (diff.Omissions.Count > 0)
        {
            var reasons = diff.Omissions
                .Select(item => $"{item.Reason}: {string.Join(", ", FirstOf(item.Names, most))}");
            blocks.Add($"Not compared:\n\n{Bullets(reasons)}");
        }
        return string.Join("\n\n", blocks) + "\n";
    }

    private static string Summary(RunDiff diff)
    {
        var counts = diff.Comparisons.CountBy(comparison => comparison.Verdict).OrderByDescending(count => count.Key)
            .Select(count => $"{count.Value.Grouped()} {count.Key.Word()}");
        string verdicts = diff.Comparisons is []
            ? "Nothing to compare."
            : $"{diff.Comparisons.Count.WithNoun("comparison")}: {string.Join(", ", counts)}.";
        return diff.NewFailures is [] ? verdicts : $"{verdicts} {diff.NewFailures.Count.WithNoun("new failure")}.";
    }

    /// <summary>What did not move, and how much could have gone unseen.</summary>
    private static string Rest(List<Comparison> unmoved)
    {
        var equivalent = unmoved.FindAll(comparison => comparison.Verdict is DiffVerdict.Equivalent);
        string start = $"{unmoved.Count.Grouped()} did not move";
        if (equivalent is [])
            return $"{start}: the same cover sizes on every graph.";
        double unseen = equivalent.Max(comparison => comparison.Shift.Detectable);
        string caveat = double.IsFinite(unseen)
            ? $"a shift of the mean under {DetectableText(unseen)} vertices could have gone unseen"
            : "some have too few trials to show a shift";
        return $"{start} by more than chance, though {caveat}. --all lists them.";
    }

    private static IEnumerable<string> FirstOf(IReadOnlyList<string> items, int most) =>
        items.Count <= most ? items : [.. items.Take(most), $"and {(items.Count - most).Grouped()} more"];

    private static Grid Overview(List<Comparison> comparisons, bool withDetectable)
    {
        string[] header = ["Sample", "Algorithm", "Verdict", "Graphs", "Old mean", "New mean", "Change", "Detectable"];
        var shown = withDetectable ? Range.All : ..^1;
        return new(header[shown], [.. comparisons.Select(comparison => Row(comparison)[shown])], Labels: 3);
    }

    private static Grid MovedMost(Comparison comparison) => new(
        ["Graph", "Old mean", "New mean", "Change (95%)", "Old SD", "New SD"],
        [.. comparison.MovedMost(MostListed).Select(Row)]);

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
