using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Diff;

namespace VcRepro.Pipeline.Reporting;

/// <summary>A diff in words, for a terminal or for a pull request.</summary>
/// <param name="all">List every row and name, not only the first few of what moved.</param>
/// <param name="markdown">Write Markdown.</param>
internal sealed class DiffText(bool all, bool markdown)
{
    private const int MostListed = 5;

    private const string Legend = "Sizes are in vertices. The intervals hold together with 99% confidence.";
    private const string DetectableLegend = " Detectable: the shift that would be seen 9 times in 10.";

    public static string Word(DiffVerdict verdict) => verdict.ToString().ToLowerInvariant();

    public string Of(RunDiff diff) => string.Join("\n\n", [Summary(diff), .. Details(diff)]) + "\n";

    /// <summary>The paragraphs and tables that follow the summary.</summary>
    public IEnumerable<string> Details(RunDiff diff)
    {
        var moved = diff.Comparisons.Where(comparison => comparison.Moved).ToList();
        var unmoved = diff.Comparisons.Where(comparison => !comparison.Moved).ToList();
        if ((all ? [.. moved, .. unmoved] : moved) is [_, ..] listed)
        {
            yield return Table(Overview(listed, withDetectable: all));
            yield return all ? Legend + DetectableLegend : Legend;
        }
        if (diff.NewFailures.Count > 0)
        {
            var failures = diff.NewFailures.Select(row => $"{row.Algorithm} on {row.Graph.Name}: {row.Failure}");
            yield return List("New failures", [.. failures]);
        }
        foreach (var comparison in moved)
        {
            yield return $"Graphs that moved most for {Quote(comparison.Algorithm)} on {Quote(comparison.Sample)}:";
            yield return Table(MovedMost(comparison));
        }
        if (!all && unmoved is not [])
            yield return Rest(unmoved);
        if (diff.Omissions.Count > 0)
        {
            var reasons = diff.Omissions.Select(item => $"{item.Reason}: {string.Join(", ", FirstOf(item.Names))}");
            yield return $"Not compared:\n\n{Bullets(reasons)}";
        }
    }

    public string Quote(string text) => markdown ? Escape.Markdown(text) : Terminal.Plain(text);

    public string Bullets(IEnumerable<string> items) => string.Join('\n', items.Select(item => $"- {Quote(item)}"));

    public string List(string heading, IReadOnlyList<string> items) => $"{heading}:\n\n{Bullets(FirstOf(items))}";

    public static string Summary(RunDiff diff)
    {
        var counts = diff.Comparisons.CountBy(comparison => comparison.Verdict).OrderByDescending(count => count.Key)
            .Select(count => $"{count.Value.Grouped()} {Word(count.Key)}");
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

    private string Table(Grid grid) => (markdown ? grid.ToMarkdown() : grid.ToText()).TrimEnd();

    private IEnumerable<string> FirstOf(IReadOnlyList<string> items) => all || items.Count <= MostListed
        ? items
        : [.. items.Take(MostListed), $"and {(items.Count - MostListed).Grouped()} more"];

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
        comparison.Sample, comparison.Algorithm, Word(comparison.Verdict), comparison.Pairs.Count.Grouped(),
        comparison.OldMean.Fixed(3), comparison.NewMean.Fixed(3),
        comparison.Verdict == DiffVerdict.Identical ? "" : Estimate(comparison.Shift.Change, comparison.Shift.Margin),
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
