using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

internal enum Ruling { Reproduced, Explained, Differs, Inconclusive }

/// <summary>How a published value fares under one method.</summary>
internal enum Agreement { Firm, Loose, None, NotJudged }

/// <summary>Why a published number differs from ours.</summary>
internal enum Cause
{
    /// <summary>A histogram counts another number of graphs than the stated sample has.</summary>
    SampleSize,

    /// <summary>It agrees once the reconstruction's graphs are used.</summary>
    Graphs,

    /// <summary>It agrees once the reconstruction's algorithms are used too.</summary>
    Algorithms,

    /// <summary>It is one away from the publication's own figure, which the reconstruction agrees with.</summary>
    Rounding,

    /// <summary>It is further from such a figure.</summary>
    OwnFigure,

    Unexplained,
}

/// <summary>The verdict on one published number or histogram, or on a claim on one sample.</summary>
/// <param name="Id">The table, figure or claim.</param>
/// <param name="Sample">The sample as the publication names it.</param>
/// <param name="Algorithm">Empty for a claim about several.</param>
/// <param name="Statistic">What was compared.</param>
/// <param name="Published">The published value or statement.</param>
/// <param name="Stated">Under the method that the publication states.</param>
/// <param name="Reconstruction">Under all the variants together.</param>
internal sealed record Verdict(
    string Id, string Sample, string Algorithm, string Statistic, string Published,
    Attempt Stated, Attempt Reconstruction)
{
    public const string StandInDoubt = "stand-in data", Histogram = "histogram";

    /// <summary>Why this run cannot tell, whatever the attempts show.</summary>
    public string? Doubt { get; init; }

    /// <summary>Its item or sample is not the publication's, so it stays out of the tally of numbers.</summary>
    public bool IsOurs { get; init; }

    /// <summary>Where the publication is at odds with itself.</summary>
    public Contradiction? Contradiction { get; init; }

    /// <summary>A sentence on the publication's side of the comparison, such as that a theorem rules it out.</summary>
    public string? Remark { get; init; }

    /// <summary>For a claim: where the publication says it.</summary>
    public string? Section { get; init; }

    /// <summary>For a claim that differs.</summary>
    public Grade? Grade { get; init; }

    /// <summary>For a number: whether it agrees on the reconstruction's graphs with the stated algorithms.</summary>
    public bool NeedsOnlyOtherGraphs { get; init; }

    /// <summary>For a number: the variants that it helped to choose, and so is weak evidence for.</summary>
    public IReadOnlyList<VariantSpec> HelpedChoose { get; init; } = [];

    public bool IsClaim => !IsNumber(Statistic);

    /// <summary>Whether any variant bears on it. If none does, the two methods are one.</summary>
    public bool HasChanges => Reconstruction.Method.Variants.Count > 0;

    // A number is judged under both methods or under neither, so that the two rows of the tally count the same numbers.
    public Ruling Ruling => (Stated.Finding.Agrees, Reconstruction.Finding.Agrees) switch
    {
        _ when Doubt is not null => Ruling.Inconclusive,
        (null, _) => Ruling.Inconclusive,
        (_, null) when !IsClaim => Ruling.Inconclusive,
        (true, _) => Ruling.Reproduced,
        (_, true) => Ruling.Explained,
        _ => Ruling.Differs,
    };

    public string Word => Ruling.ToString().ToLowerInvariant();

    public Agreement AsStated => AgreementOf(Stated);

    public Agreement Reconstructed => AgreementOf(Reconstruction);

    /// <summary>Whether the agreement that its ruling rests on is loose.</summary>
    public bool IsLoose => (Ruling is Ruling.Explained ? Reconstructed : AsStated) is Agreement.Loose;

    public bool SpeaksAgainstReconstruction => Ruling is Ruling.Reproduced && Reconstructed is Agreement.None;

    /// <summary>The publication gives two values, and the reconstruction agrees with the other.</summary>
    public bool DiffersByContradiction => Reconstructed is Agreement.None && Contradiction is { OtherAgrees: true };

    /// <summary>For a number that differs as stated.</summary>
    public Cause? CauseAsStated => this switch
    {
        { IsClaim: true } or { AsStated: not Agreement.None } => null,
        { Stated.Finding.HasOtherTotal: true } => Cause.SampleSize,
        { Ruling: Ruling.Explained } => NeedsOnlyOtherGraphs ? Cause.Graphs : Cause.Algorithms,
        _ => CauseReconstructed,
    };

    /// <summary>For a number that differs under the reconstruction.</summary>
    public Cause? CauseReconstructed => this switch
    {
        { IsClaim: true } or { Reconstructed: not Agreement.None } => null,
        { Contradiction: { OtherAgrees: true } other } => other.IsOffByOne ? Cause.Rounding : Cause.OwnFigure,
        _ => Cause.Unexplained,
    };

    /// <summary>For a number that agrees firmly under the reconstruction.</summary>
    public Weakness? Weakness => Reconstructed is Agreement.Firm ? Reconstruction.Finding.Allowed?.Weakness : null;

    /// <summary>The attempts and all that qualifies them, in words.</summary>
    public string Evidence
    {
        get
        {
            string?[] sentences =
            [
                Doubt is null ? null : $"Cannot tell: {Doubt}.",
                $"As stated: {EvidenceOf(Stated)}.",
                HasChanges ? $"With {Reconstruction.Method.Changes}: {EvidenceOf(Reconstruction)}." : null,
                Reconstruction.Finding.Caveat,
                Contradiction?.SentenceCalling(Contradiction.Figure),
                Remark,
            ];
            return string.Join(' ', sentences.OfType<string>());
        }
    }

    /// <summary>Whether a verdict with this statistic is on a number. A claim's statistic is its kind.</summary>
    public static bool IsNumber(string statistic) => statistic is Histogram || Results.Statistic.Exists(statistic);

    public string EvidenceOf(Attempt attempt) => AgreementOf(attempt) is Agreement.Loose
        ? $"{attempt.Finding.Evidence}; {attempt.Finding.WhyLoose}"
        : attempt.Finding.Evidence;

    public Agreement AgreementOf(Attempt attempt) => attempt.Finding switch
    {
        _ when Ruling is Ruling.Inconclusive => Agreement.NotJudged,
        { Agrees: null } => Agreement.NotJudged,
        { Agrees: false } => Agreement.None,
        { WhyLoose: null } => Agreement.Firm,
        _ => Agreement.Loose,
    };
}
