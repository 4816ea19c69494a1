using VcRepro.Pipeline.Reporting;

namespace VcRepro.Pipeline.Regress;

/// <summary>What Regress found, for a terminal or for a pull request.</summary>
internal static class RegressionText
{
    /// <summary>The details can be long, so the first line is also the last.</summary>
    public static string ToText(this Regression regression, bool all) =>
        $"{Render(regression, new DiffText(all, markdown: false))}\n{Terminal.Plain(Headline(regression))}\n";

    public static string ToMarkdown(this Regression regression, bool all) =>
        Render(regression, new DiffText(all, markdown: true));

    private static string Render(Regression regression, DiffText text)
    {
        List<string> blocks = [text.Quote(Headline(regression))];
        foreach (var kind in regression.Changes.GroupBy(change => change.Kind))
            blocks.Add(text.List(kind.Key, [.. kind.Select(change => $"{change}")]));
        blocks.AddRange(text.Details(regression.Diff));
        blocks.Add($"Notes:\n\n{text.Bullets(regression.Notes)}");
        return string.Join("\n\n", blocks) + "\n";
    }

    private static string Headline(Regression regression)
    {
        List<string> sentences = [regression.Failed ? "Failed." : "Passed."];
        foreach (var kind in regression.Changes.GroupBy(change => change.Kind))
        {
            string others = kind.Count() > 1 ? $" and {(kind.Count() - 1).Grouped()} more" : "";
            sentences.Add($"{kind.Key}: {kind.First().Name}{others}.");
        }
        var diff = regression.Diff;
        var moved = diff.Comparisons.Where(comparison => comparison.Moved).Select(comparison => comparison.Algorithm);
        if (moved.Distinct().ToList() is [_, ..] algorithms)
            sentences.Add($"Algorithms that moved: {string.Join(", ", algorithms)}.");
        if (diff.NewFailures.Select(row => row.Algorithm).Distinct().ToList() is [_, ..] failed)
            sentences.Add($"Algorithms that fail: {string.Join(", ", failed)}.");
        sentences.Add(DiffText.Summary(diff));
        return string.Join(' ', sentences);
    }
}
