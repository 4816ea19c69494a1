using VcRepro.Pipeline.Reporting.Tables;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting;

/// <summary>What the verdicts on a study's claims come to, in whole sentences. Each claim is in one of them.</summary>
internal sealed class ClaimConclusions
{
    private const string OnlyReconstructed = "so only on the graphs of our reconstruction";

    private readonly RunView run;
    private readonly ClaimStanding? theorems, thesis;
    private readonly List<ClaimStanding> ours, others;

    public ClaimConclusions(RunView run)
    {
        this.run = run;
        List<ClaimStanding> all = [.. run.Items.OfType<ClaimSpec>().Select(claim => new ClaimStanding(claim, run))];
        thesis = all.Find(each => each.Claim.Headline);
        theorems = all.Find(each => each != thesis && each.Claim is PathFormulasClaim);
        var rest = all.FindAll(each => each != thesis && each != theorems);
        ours = rest.FindAll(each => each.Claim.Ours || each.Verdicts.Any(IsOurRefutation));
        others = [.. rest.Except(ours)];
    }

    public IEnumerable<Conclusion> All
    {
        get
        {
            Conclusion?[] all = [Theorems(), Thesis(), Counted(), .. ours.Select(OurResult)];
            return all.OfType<Conclusion>();
        }
    }

    private static bool IsRefutation(Verdict verdict) => verdict.Grade?.Refutes() is true;

    private static bool IsOurRefutation(Verdict verdict) => verdict.IsOurs && IsRefutation(verdict);

    private static string ShareOfSamples(int samples, int judged, int all, string noun = "samples of graphs")
    {
        string which = judged < all ? " that this run can judge" : "";
        if (samples < judged)
            return $"{samples} of {judged} {noun}{which}";
        return samples == 1 ? $"the sample{which}" : $"all {samples} {noun}{which}";
    }

    /// <summary>"1 holds", "2 hold", or nothing for none.</summary>
    private static string? Count(int count, string ofOne, string ofSeveral) =>
        count == 0 ? null : $"{count} {(count == 1 ? ofOne : ofSeveral)}";

    private static string? Are(int count, string what) => Count(count, $"is {what}", $"are {what}");

    private static string Listed(params string?[] parts) => Names.List(parts.OfType<string>());

    private Conclusion? Theorems()
    {
        if (theorems is null)
            return null;
        string lead = theorems switch
        {
            { Grade: not null } => "The trials contradict the theorems.",
            { IsFullyJudged: false } => "This run cannot tell whether the theorems hold.",
            _ => "The theorems hold.",
        };
        var gravest = theorems.Verdicts.OrderByDescending(verdict => verdict.Grade).First();
        string evidence = gravest.Doubt is null ? gravest.Stated.Finding.Evidence : $"it has {gravest.Doubt}";
        string anchor = run.Items.OfType<TheoremsTable>().FirstOrDefault()?.Id ?? theorems.Claim.Id;
        return Conclusion.Of(lead, [$"{char.ToUpperInvariant(evidence[0])}{evidence[1..]}."], anchor);
    }

    private Conclusion? Thesis()
    {
        if (thesis is null)
            return null;
        string Share(Ruling ruling) => ShareOfSamples(thesis.CountOf(ruling), thesis.Judged, thesis.Verdicts.Count);

        string lead = thesis switch
        {
            { Judged: 0 } => "This run cannot tell whether the main thesis holds.",
            { Grade: not null } => $"The main thesis fails on {Share(Ruling.Differs)}.",
            { NeedsReconstruction: true } => $"As stated, the main thesis holds on {Share(Ruling.Reproduced)}.",
            _ => $"The main thesis holds on {Share(Ruling.Reproduced)}.",
        };
        var claim = thesis.Claim;
        return Conclusion.Of(lead, [$"{claim.Label}.", claim.Note, .. thesis.Verdicts.SelectMany(Caveats)], claim.Id);
    }

    private Conclusion? Counted()
    {
        if (others is [])
            return null;
        var failing = others.FindAll(each => each.Grade is not null);
        var standing = others.Except(failing).ToList();
        int unjudged = standing.Count(each => each.Judged == 0);
        int inPart = standing.Count(each => each is { Judged: > 0, IsFullyJudged: false });
        int reconstructed = standing.Count(each => each.NeedsReconstruction);

        // Without a publication or an observation, every failure has the same grade.
        bool gradesTell = run.Study.Published is not null || failing.Any(each => each.Claim.Observed);
        string? grades = gradesTell && !failing.TrueForAll(DoesNotCarryOver) ? CountGrades(failing) : null;
        string counts = Listed(
            Count(standing.Count - unjudged, "holds", "hold"), CountFailing(failing), Are(unjudged, "not judged"));
        string caveats = Listed(
            Count(reconstructed, $"does {OnlyReconstructed}", $"do {OnlyReconstructed}"),
            Are(inPart, "not judged on every sample"));

        string noun = thesis is null && theorems is null ? "claim" : "further claim";
        string?[] details = [grades, caveats is "" ? null : $"Of those that hold, {caveats}."];
        string limit = inPart > 0 ? ", as far as this run can judge" : "";
        return Conclusion.Of($"Of {others.Count.WithNoun(noun)}, {counts}{limit}.", details, "_claims");
    }

    // An observation that fails somewhere says too much, and need not be wrong in its drift.
    private static string? CountFailing(List<ClaimStanding> failing) =>
        failing.Count(each => each.Claim.Observed) switch
        {
            0 => Are(failing.Count, "refuted"),
            _ when failing.TrueForAll(DoesNotCarryOver) => $"{Count(failing.Count, "does", "do")} not carry over",
            int observed when observed == failing.Count => Are(failing.Count, "overstated"),
            _ => Count(failing.Count, "fails", "fail"),
        };

    // Nobody said it of a sample that we added, so its failure there is not its authors' fault.
    private static bool DoesNotCarryOver(ClaimStanding standing) =>
        standing.Claim.Observed && standing.Verdicts.TrueForAll(verdict => verdict.Grade is null || verdict.IsOurs);

    private static string CountGrades(List<ClaimStanding> failing)
    {
        int Of(Grade grade) => failing.Count(each => each.Grade == grade);

        string counts = Listed(
            Are(Of(Grade.TheirGraph), "refuted by graphs that the authors used"),
            Are(Of(Grade.OurGraph), "refuted by graphs of ours"),
            Are(Of(Grade.FreshSample), Grade.FreshSample.Words()),
            Are(Of(Grade.Rounding), Grade.Rounding.Words()));
        int onOneSample = failing.Count(each => each.Verdicts is [_, _, ..] all && all.Count(IsRefutation) == 1);
        string? extent = onOneSample == 0 ? null : $"The case against {onOneSample} rests on one sample of several.";
        return Names.Sentences($"Taken to the letter, {counts}.", extent);
    }

    private Conclusion OurResult(ClaimStanding standing)
    {
        var claim = standing.Claim;
        var (name, statement) = Names.Split(claim.Label);
        string subject = statement is null ? $"“{name}”" : name;
        int? fewest = standing.Verdicts.Where(IsOurRefutation)
            .Min(verdict => verdict.Stated.Finding.Counterexample?.Vertices);
        string outcome = (standing.Grade, fewest) switch
        {
            (null, _) => "has no counterexample in this run",
            (_, { } vertices) => $"is refuted by a graph with {vertices.Grouped()} vertices",
            ({ } grade, _) => grade.Refutes() ? "is refuted" : $"is {grade.Words()}",
        };

        // A proof makes the count of counterexamples on our samples beside the point.
        var caveats = standing.Verdicts.Where(verdict => verdict.IsOurs && claim.Proof is null).SelectMany(Caveats);
        string?[] details =
            [statement is null ? null : $"It says that {statement}.", OnTheirSamples(standing), claim.Note, .. caveats];
        var conclusion = Conclusion.Of($"{subject} {outcome}.", details, claim.Id);
        return claim.Proof is null ? conclusion : conclusion with { LinkText = "The proof" };
    }

    private string? OnTheirSamples(ClaimStanding standing)
    {
        var theirs = standing.Verdicts.FindAll(verdict => !verdict.IsOurs);
        int judged = theirs.Count(verdict => verdict.Ruling is not Ruling.Inconclusive);
        int holding = theirs.Count(verdict => verdict.Ruling is Ruling.Reproduced or Ruling.Explained);
        string share = ShareOfSamples(holding, judged, theirs.Count, "of the authors' samples");
        return judged == 0 || run.Study.Published is null ? null : $"It holds on {share}.";
    }

    /// <summary>Sentences on whatever keeps a claim from plainly holding on a sample.</summary>
    private IEnumerable<string?> Caveats(Verdict verdict)
    {
        string sample = $"“{run.Label(verdict.Sample)}”";
        var stated = verdict.Stated.Finding;
        yield return verdict.Ruling switch
        {
            Ruling.Explained => $"On {sample} it fails as stated ({stated.Evidence}), "
                + $"and holds with {verdict.Reconstruction.Method.Changes}.",
            Ruling.Differs => $"On {sample} it {stated.Value}.",
            Ruling.Inconclusive => $"On {sample} this run cannot tell: {verdict.Doubt ?? stated.Evidence}.",
            _ => verdict.Reconstruction.Finding.Caveat is null ? null : $"On {sample} it holds.",
        };
        yield return verdict.Reconstruction.Finding.Caveat;
    }
}
