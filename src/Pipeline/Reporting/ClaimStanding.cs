using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting;

/// <summary>How a claim fares over all its samples.</summary>
internal sealed class ClaimStanding(ClaimSpec claim, RunView run)
{
    public ClaimSpec Claim => claim;

    public List<Verdict> Verdicts { get; } = [.. run.Verdicts.Where(verdict => verdict.Id == claim.Id)];

    /// <summary>That of its gravest failure, or null if it fails on no sample.</summary>
    public Grade? Grade => Verdicts.Max(verdict => verdict.Grade);

    public int Judged => Verdicts.Count - CountOf(Ruling.Inconclusive);

    public bool IsFullyJudged => Judged == Verdicts.Count;

    /// <summary>Whether it holds on some sample only with the reconstruction's graphs.</summary>
    public bool NeedsReconstruction => CountOf(Ruling.Explained) > 0;

    public int CountOf(Ruling ruling) => Verdicts.Count(verdict => verdict.Ruling == ruling);
}
