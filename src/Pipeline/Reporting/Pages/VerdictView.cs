using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting.Pages;

/// <summary>A verdict as the pages show it.</summary>
internal sealed class VerdictView(Verdict verdict, RunView run)
{
    public Verdict Verdict => verdict;

    /// <summary>A number that misses our best account of the method, or a claim that is refuted.</summary>
    public bool Differs => verdict.IsClaim ? verdict.Ruling is Ruling.Differs : verdict.Reconstructed is Agreement.None;

    /// <summary>Where its evidence stands.</summary>
    public string Anchor =>
        string.Join('.', verdict.Id, verdict.Sample, verdict.Algorithm, verdict.Statistic).ToLowerInvariant();

    /// <summary>"Table II, largest error: GIC on “Trees”", or a claim's sample.</summary>
    public string Name
    {
        get
        {
            string sample = run.Label(verdict.Sample);
            if (verdict.IsClaim)
                return sample;
            string subject = $"{NameOfItem(verdict.Id)}, {Names.OfStatistic(verdict.Statistic)}";
            return $"{subject}: {verdict.Algorithm} on “{sample}”";
        }
    }

    public OutcomeView Stated => Outcome(verdict.Stated, Names.Stated);

    public OutcomeView Reconstruction => Outcome(verdict.Reconstruction, Names.Reconstruction);

    /// <summary>Only the stated one, if no variant bears on it.</summary>
    public IReadOnlyList<OutcomeView> Outcomes => verdict.HasChanges ? [Stated, Reconstruction] : [Stated];

    /// <summary>What another figure of the publication shows, with that figure called by its name.</summary>
    public string? Contradiction => verdict.Contradiction?.SentenceCalling(NameOfItem(verdict.Contradiction.Figure));

    /// <summary>For a claim: why it does not plainly hold on the graphs that the authors used.</summary>
    public string Reason => verdict switch
    {
        { Doubt: { } doubt } => $"not judged, because of {doubt}.",
        { Ruling: Ruling.Explained } => $"it holds with {Reconstruction.Changes}, but not on the graphs as stated.",
        { Reconstruction.Finding.Agrees: false } => $"{Reconstruction.Evidence}.",
        _ => $"{Stated.Evidence}.",
    };

    /// <summary>For a claim that fails on the sample: what the evidence amounts to.</summary>
    public string? Grade => verdict.Grade?.Words();

    public string Remarks => Names.Sentences(
        verdict.Doubt is null ? null : $"This run cannot tell, because of {verdict.Doubt}.",
        verdict.Reconstruction.Finding.Caveat, Contradiction, verdict.Remark);

    private string NameOfItem(string id) => Names.Split(run.Study.Items.First(item => item.Id == id).Label).Name;

    private OutcomeView Outcome(Attempt attempt, string method)
    {
        var agreement = verdict.AgreementOf(attempt);
        var badge = verdict.IsClaim ? Badge.OfClaim(agreement) : Badge.OfNumber(agreement);
        return new(method, attempt.Method.Changes, badge, attempt.Finding, verdict.EvidenceOf(attempt));
    }
}

/// <summary>A verdict's comparison under one method.</summary>
internal sealed record OutcomeView(string Method, string Changes, Badge Badge, Finding Finding, string Evidence);
