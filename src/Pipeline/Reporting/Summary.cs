using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting;

/// <summary>A finding of the report's first screen: one sentence, and a few more that qualify it.</summary>
/// <param name="Lead">The finding.</param>
/// <param name="Details">What qualifies it.</param>
/// <param name="Anchor">The part of the report that bears it out, if there is one.</param>
internal sealed record Conclusion(string Lead, string Details, string? Anchor)
{
    public static Conclusion Of(string lead, IEnumerable<string?> details, string? anchor = null) =>
        new(lead, string.Join(' ', details.OfType<string>()), anchor);

    public override string ToString() => $"{Lead} {Details}".TrimEnd();
}

/// <summary>
/// The report's first screen. Every sentence is put together from the run's own results and verdicts.
/// </summary>
internal sealed class Summary(RunView run)
{
    private readonly ClaimConclusions claims = new(run);

    /// <summary>The tally of the verdicts on what was published. Our own are left out.</summary>
    public IEnumerable<Tally> Counts => Tally.Of([.. run.Verdicts.Where(verdict => !verdict.IsOurs)]);

    public IEnumerable<Conclusion> Findings
    {
        get
        {
            bool hasPublication = run.Verdicts is not [] && run.Study.Published is not null;
            var winners = hasPublication ? [] : Winners.Of(run);
            Conclusion?[] all = [claims.Thesis(), .. claims.Ours(), .. winners, Numbers(), claims.Others()];
            return all.OfType<Conclusion>();
        }
    }

    /// <summary>What the terminal shows at the end of a run.</summary>
    public IEnumerable<string> TerminalLines
    {
        get
        {
            if (claims.Thesis() is { } thesis)
                yield return thesis.Lead;
            foreach (var ours in claims.Ours())
                yield return ours.Lead;
            if (Counts.Any())
                yield return $"Verdicts: {string.Join(", ", Counts)}";
            int contradictions = NumberVerdicts.Count(verdict => verdict.DiffersByContradiction);
            if (contradictions > 0)
                yield return $"In {contradictions} of those that differ, the publication contradicts its own figures.";
        }
    }

    private IEnumerable<Verdict> NumberVerdicts =>
        run.Verdicts.Where(verdict => !verdict.IsOurs && run.Item(verdict) is not ClaimSpec);

    /// <summary>Each distinct failure, once.</summary>
    public static List<string> Failures(IEnumerable<Result> results)
    {
        var failed = results.Where(row => row.Failure is not null);
        var distinct = failed.DistinctBy(row => (row.Graph.Fingerprint, row.Algorithm));
        return [.. distinct.Select(row => $"{row.Algorithm} on {row.Graph.Name}: {row.Failure}")];
    }

    private static string? Unexplained(List<Verdict> unexplained)
    {
        if (unexplained is [])
            return null;
        var (algorithm, count) = unexplained.CountBy(verdict => verdict.Algorithm).MaxBy(pair => pair.Value);
        return count == 1
            ? $"We cannot explain {unexplained.Count}."
            : $"We cannot explain {unexplained.Count}, and {count} of those concern {algorithm}.";
    }

    private static string? Unless(int count, string sentence) => count == 0 ? null : sentence;

    private static string Agree(int count) => count == 1 ? "1 agrees" : $"{count} agree";

    private Conclusion? Numbers()
    {
        var numbers = NumberVerdicts.ToList();
        if (numbers is [])
            return null;

        var firm = numbers.Where(verdict => !verdict.IsLoose).ToLookup(verdict => verdict.Ruling);
        int explained = firm[Ruling.Explained].Count();
        int agreeing = firm[Ruling.Reproduced].Count() + explained;
        int loose = numbers.Count(verdict => verdict.IsLoose);
        int contradictions = numbers.Count(verdict => verdict.DiffersByContradiction);
        var unexplained = firm[Ruling.Differs].Where(verdict => !verdict.DiffersByContradiction).ToList();
        var doubts = firm[Ruling.Inconclusive].CountBy(verdict => verdict.Doubt ?? "a rule that cannot decide");

        string?[] details =
        [
            Unless(explained, $"For {explained} of those {agreeing}, that takes a change to the stated method."),
            Unless(loose, $"Another {Agree(loose)} loosely, within a range too wide to mean much."),
            Unless(contradictions, $"In {contradictions} the publication contradicts its own figures, "
                + "and our results side with the figures."),
            Unexplained(unexplained),
            .. doubts.Select(doubt => $"We cannot judge {doubt.Value}, because of {doubt.Key}."),
        ];
        int judged = numbers.Count - firm[Ruling.Inconclusive].Count();
        string which = judged < numbers.Count ? " that this run can judge" : "";
        string lead = judged == 0
            ? "This run can judge no published number."
            : $"Our results match {agreeing} of the {judged.WithNoun("published number")}{which}.";
        return Conclusion.Of(lead, details, "_map");
    }
}
