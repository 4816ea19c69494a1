namespace VcRepro.Pipeline.Verdicts;

/// <summary><c>verdicts.csv</c>. Programs depend on these columns: add new ones at the end only.</summary>
internal static class VerdictsCsv
{
    public const string FileName = "verdicts.csv";

    private static readonly (string Name, Func<Verdict, string?> Cell)[] Columns =
    [
        ("id", verdict => verdict.Id),
        ("sample", verdict => verdict.Sample),
        ("algorithm", verdict => verdict.Algorithm),
        ("statistic", verdict => verdict.Statistic),
        ("published", verdict => verdict.Published),
        ("reproduced", verdict => verdict.Stated.Value),
        ("verdict", verdict => verdict.Word),
        ("variant", verdict => verdict.Explanation?.Interpretation.Name),
        ("variant_value", verdict => verdict.Explanation?.Finding.Value),
        ("doubt", verdict => verdict.Doubt),
        ("evidence", verdict => verdict.Evidence),
        ("contradicts", verdict => verdict.Contradiction?.Figure),
        ("ours", verdict => verdict.IsOurs ? "yes" : "no"),
        ("loose", verdict => verdict.IsLoose ? "yes" : "no"),
    ];

    public static string Write(IEnumerable<Verdict> verdicts) =>
        Csv.Write([.. Columns.Select(column => column.Name)], verdicts.Select(Row));

    private static string[] Row(Verdict verdict) => [.. Columns.Select(column => column.Cell(verdict) ?? "")];
}
