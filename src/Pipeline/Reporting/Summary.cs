using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Reporting;

/// <summary>A finding of the report's first screen: one sentence, and a few more that qualify it.</summary>
/// <param name="Lead">The finding.</param>
/// <param name="Details">What qualifies it.</param>
/// <param name="Anchor">The part of the report that bears it out, if there is one.</param>
internal sealed record Conclusion(string Lead, string Details, string? Anchor)
{
    public string LinkText { get; init; } = "Details";

    public static Conclusion Of(string lead, IEnumerable<string?> details, string? anchor = null) =>
        new(lead, Names.Sentences(details), anchor);
}

/// <summary>
/// The report's first screen. Every sentence is put together from the run's own results and verdicts.
/// </summary>
internal sealed class Summary(RunView run)
{
    private const int TerminalWidth = 100;

    private readonly ClaimConclusions claims = new(run);

    public Tally Numbers { get; } = new(run);

    /// <summary>How the published numbers fare, if there are any. The terminal and both pages show it.</summary>
    public Grid? Tally => Numbers.Agreements;

    public IEnumerable<Conclusion> Findings
    {
        get
        {
            bool hasPublication = run.Verdicts is not [] && run.Study.Published is not null;
            return hasPublication ? OnVerdicts : [.. OnVerdicts, .. Winners.Of(run)];
        }
    }

    /// <summary>What the terminal shows at the end of a run.</summary>
    public IEnumerable<string> TerminalLines
    {
        get
        {
            var paragraphs = OnVerdicts.SelectMany(
                finding => Wrapped(finding.Lead, indent: "").Concat(Wrapped(finding.Details, indent: "  ")));
            return Tally is null ? paragraphs : [.. paragraphs, "", .. Tally.ToText().Split('\n')];
        }
    }

    private IEnumerable<Conclusion> OnVerdicts =>
        NumberConclusion.Of(Numbers) is { } onNumbers ? claims.All.Append(onNumbers) : claims.All;

    /// <summary>Each distinct failure, once.</summary>
    public static List<string> Failures(IEnumerable<Result> results)
    {
        var failed = results.Where(row => row.Failure is not null);
        var distinct = failed.DistinctBy(row => (row.Graph.Fingerprint, row.Algorithm));
        return [.. distinct.Select(row => $"{row.Algorithm} on {row.Graph.Name}: {row.Failure}")];
    }

    private static List<string> Wrapped(string text, string indent)
    {
        List<string> lines = [];
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines is [.., var last] && last.Length + word.Length < TerminalWidth)
                lines[^1] = $"{last} {word}";
            else
                lines.Add(indent + word);
        }
        return lines;
    }
}
