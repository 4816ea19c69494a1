using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting.Pages;

/// <summary>A table, figure or claim as the pages show it.</summary>
/// <param name="Spec">What it is.</param>
/// <param name="Run">The run that it was made from.</param>
/// <param name="Verdicts">Those to show with it, with any that differ first.</param>
/// <param name="Command">The command that makes it again.</param>
internal sealed record ItemView(ItemSpec Spec, RunView Run, IReadOnlyList<VerdictView> Verdicts, string Command)
{
    public string Id => Spec.Id;

    public string FileStem => NativePath.StemFor(Id);

    public string Title => Spec.Label;

    public bool HasVerdicts => Verdicts.Count > 0;

    public bool Differs => Verdicts.Any(verdict => verdict.Differs);

    /// <summary>For a claim: how it fares over all its samples.</summary>
    public Badge Badge => Badge.OfClaim(new ClaimStanding((ClaimSpec)Spec, Run));

    /// <summary>For a claim: the samples on which it does not plainly hold, the gravest failure first.</summary>
    public IEnumerable<VerdictView> Exceptions => Verdicts
        .Where(view => view.Verdict.Ruling is not Ruling.Reproduced)
        .OrderByDescending(view => view.Verdict.Grade);

    public TableView? Table { get; } = Spec is TableSpec table ? new(table, Run, Verdicts) : null;

    public string Notes => Spec is ClaimSpec ? Spec.Note ?? "" : Table?.Notes ?? Run.Notes(Spec);

    public string SpecLink => string.Join('/', Run.Study.CopyPath(Spec.File).Split('/').Select(Uri.EscapeDataString));

    public long Line => Spec.Line;
}
