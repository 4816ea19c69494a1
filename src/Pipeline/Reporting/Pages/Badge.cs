using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting.Pages;

/// <summary>An outcome as the pages show it.</summary>
/// <param name="Style">Its class in the style sheet.</param>
/// <param name="Mark">A sign that stands for it in a table.</param>
/// <param name="Label">It in words.</param>
internal sealed record Badge(string Style, string Mark, string Label)
{
    public static Badge OfNumber(Agreement agreement) => agreement switch
    {
        Agreement.Firm => new("agrees", "✓", "agrees"),
        Agreement.Loose => new("loose", "≈", "agrees loosely"),
        Agreement.None => new("differs", "✗", "differs"),
        _ => new("open", "?", "not judged"),
    };

    /// <summary>For one sample and one method.</summary>
    public static Badge OfClaim(Agreement agreement) => agreement switch
    {
        Agreement.Firm => new("agrees", "✓", "holds"),
        Agreement.None => new("refuted", "✗", "fails"),
        _ => OfNumber(agreement),
    };

    public static Badge OfClaim(ClaimStanding standing) => standing switch
    {
        { Grade: Grade.TheirGraph } => new("refuted", "✗", "refuted on their graphs"),
        { Grade: Grade.OurGraph } => new("refuted", "✗", "refuted by a graph of ours"),
        { Grade: { } milder } => new("loose", "≈", milder.Words()),
        { Judged: 0 } => OfNumber(Agreement.NotJudged),
        { IsFullyJudged: false } => new("open", "✓", "holds where judged"),
        { NeedsReconstruction: true } => new("agrees", "✓", "holds on their graphs"),
        _ => OfClaim(Agreement.Firm),
    };
}
