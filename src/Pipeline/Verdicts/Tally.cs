namespace VcRepro.Pipeline.Verdicts;

/// <summary>The one table of how the published numbers fare. The terminal and both pages show it.</summary>
internal static class Tally
{
    public const string Stated = "As stated", Reconstruction = "Reconstruction";

    public static Grid Of(IReadOnlyList<Verdict> numbers, bool withReconstruction)
    {
        List<(Agreement Agreement, string Heading)> columns =
            [(Agreement.Firm, "Agree"), (Agreement.Loose, "Agree loosely"), (Agreement.None, "Differ")];
        if (numbers.Any(number => number.Ruling is Ruling.Inconclusive))
            columns.Add((Agreement.NotJudged, "Not judged"));

        string[] Row(string method, Func<Verdict, Agreement> under) =>
            [method, .. columns.Select(column => numbers.Count(number => under(number) == column.Agreement).Grouped())];

        List<string[]> rows = [Row(Stated, number => number.AsStated)];
        if (withReconstruction)
            rows.Add(Row(Reconstruction, number => number.Reconstructed));
        return new([numbers.Count.WithNoun("published number"), .. columns.Select(column => column.Heading)], rows);
    }
}
