using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting;

/// <summary>A finding of the report's first screen: one sentence, and a few more that qualify it.</summary>
/// <param name="Lead">The finding.</param>
/// <param name="Details">What qualifies it.</param>
/// <param name="Anchor">The part of the report that bears it out, if there is one.</param>
internal sealed record Conclusion(string Lead, string Details, string? Anchor)
{
    public static Conclusion Of(string lead, IEnumerable<string?> details, string? anchor = null) =>
        new(lead, Names.Sentences(details), anchor);
}

/// <summary>
/// The report's first screen. Every sentence is put together from the run's own results and verdicts.
/// </summary>
internal sealed class Summary(RunView run)
{
    private readonly ClaimConclusions claims = new(run);
    private readonly List<Verdict> numbers = [.. run.Verdicts.Where(verdict => !verdict.IsOurs && !verdict.IsClaim)];

    /// <summary>How the published numbers fare, if there are any. The terminal and both pages show it.</summary>
    public Grid? Tally => numbers is [] ? null : CountAgreements();

    private bool HasReconstruction => run.Study.Variants.Count > 0;

    public IEnumerable<Conclusion> Findings
    {
        get
        {
            bool hasPublication = run.Verdicts is not [] && run.Study.Published is not null;
            var winners = hasPublication ? [] : Winners.Of(run);
            Conclusion?[] all = [claims.Thesis(), .. claims.Ours(), .. winners, claims.Counted(), Numbers()];
            return all.OfType<Conclusion>();
        }
    }

    /// <summary>What the terminal shows at the end of a run.</summary>
    public IEnumerable<string> TerminalLines
    {
        get
        {
            Conclusion?[] onClaims = [claims.Thesis(), .. claims.Ours(), claims.Counted()];
            var leads = onClaims.OfType<Conclusion>().Select(conclusion => conclusion.Lead);
            return Tally is null ? leads : [.. leads, "", .. Tally.ToText().Split('\n')];
        }
    }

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

    private Grid CountAgreements()
    {
        List<(Agreement Agreement, string Heading)> columns =
            [(Agreement.Firm, "Agree"), (Agreement.Loose, "Agree loosely"), (Agreement.None, "Differ")];
        if (numbers.Any(number => number.Ruling is Ruling.Inconclusive))
            columns.Add((Agreement.NotJudged, "Not judged"));

        string[] Row(string method, Func<Verdict, Agreement> under) =>
            [method, .. columns.Select(column => numbers.Count(number => under(number) == column.Agreement).Grouped())];

        List<string[]> rows = [Row(Names.Stated, number => number.AsStated)];
        if (HasReconstruction)
            rows.Add(Row(Names.Reconstruction, number => number.Reconstructed));
        return new([numbers.Count.WithNoun("published number"), .. columns.Select(column => column.Heading)], rows);
    }

    private Conclusion? Numbers()
    {
        if (numbers is [])
            return null;
        var differing = numbers.FindAll(verdict => verdict.Reconstructed is Agreement.None);
        int contradictions = differing.Count(verdict => verdict.DiffersByContradiction);
        var unexplained = differing.FindAll(verdict => !verdict.DiffersByContradiction);
        int against = differing.Count(verdict => verdict.SpeaksAgainstReconstruction);
        var open = numbers.FindAll(verdict => verdict.Ruling is Ruling.Inconclusive);
        var doubts = open.CountBy(verdict => verdict.Doubt ?? "a rule that cannot decide");

        string?[] details =
        [
            Unless(contradictions, $"In {contradictions} of them the publication contradicts its own figures, "
                + "and our results side with the figures."),
            Unexplained(unexplained),
            Unless(against, $"The stated method fits {against} of the {differing.Count}, "
                + "which is evidence against the reconstruction."),
            .. doubts.Select(doubt => $"We cannot judge {doubt.Value}, because of {doubt.Key}."),
        ];
        string lead = Lead(differing.Count, judged: numbers.Count - open.Count);
        return Conclusion.Of(lead, details, differing is [] ? null : "_differs");
    }

    private string Lead(int differing, int judged)
    {
        if (judged == 0)
            return "This run can judge no published number.";
        string subject = HasReconstruction ? "Our reconstruction of the method differs" : "Our results differ";
        string which = judged < numbers.Count ? " that this run can judge" : "";
        return $"{subject} from {differing} of the {judged.WithNoun("published number")}{which}.";
    }
}
