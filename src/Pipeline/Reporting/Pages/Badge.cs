using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting.Pages;

/// <summary>One kind of verdict as the pages show it, and how many there are of it.</summary>
internal sealed class Badge(Tally tally)
{
    public string Word => Verdict.WordFor(tally.Ruling);

    public string Label => tally.Label;

    public bool IsLoose => tally.IsLoose;

    public int Count => tally.Count;

    public string Mark => tally.Ruling switch
    {
        Ruling.Reproduced => "✓",
        Ruling.Explained => "≈",
        Ruling.Differs => "✗",
        _ => "?",
    };

    public string Meaning => (tally.Ruling, IsLoose) switch
    {
        (Ruling.Reproduced, false) => "It agrees with our runs of the method that the publication states.",
        (Ruling.Explained, false) => "It agrees only with a variant, which is a named change to that method.",
        (Ruling.Reproduced, true) => "It agrees, but so would over a quarter of all possible values.",
        (Ruling.Explained, true) => "It agrees with a variant, but so would over a quarter of all possible values.",
        (Ruling.Differs, _) => "It misses the stated method, and every variant, by more than chance allows.",
        _ => "This run cannot tell.",
    };

    /// <summary>The kinds that occur among some verdicts, with those that differ first.</summary>
    public static List<Badge> For(IEnumerable<Verdict> verdicts)
    {
        var present = Tally.Of([.. verdicts]).Where(tally => tally.Count > 0);
        return [.. present.OrderBy(tally => tally.Ruling is not Ruling.Differs).Select(tally => new Badge(tally))];
    }
}
