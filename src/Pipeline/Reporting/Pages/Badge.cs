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
        Agreement.Firm => OfClaim(Ruling.Reproduced),
        Agreement.None => OfClaim(Ruling.Differs) with { Label = "fails" },
        _ => OfNumber(agreement),
    };

    public static Badge OfClaim(Ruling ruling) => ruling switch
    {
        Ruling.Reproduced => new("agrees", "✓", "holds"),
        Ruling.Explained => new("loose", "≈", "holds only under the reconstruction"),
        Ruling.Differs => new("refuted", "✗", "refuted"),
        _ => new("open", "?", "not fully judged"),
    };
}
