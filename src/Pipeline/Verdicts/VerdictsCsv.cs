using System.Text.Json;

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
        ("reproduced", verdict => verdict.Stated.Finding.Value),
        ("verdict", verdict => verdict.Word),
        ("variant", verdict => verdict.Reconstruction.Method.Changes),
        ("variant_value", verdict => verdict.HasChanges ? verdict.Reconstruction.Finding.Value : null),
        ("doubt", verdict => verdict.Doubt),
        ("evidence", verdict => verdict.Evidence),
        ("contradicts", verdict => verdict.Contradiction?.Figure),
        ("ours", verdict => YesOrNo(verdict.IsOurs)),
        ("loose", verdict => YesOrNo(verdict.IsLoose)),
        ("reconstruction_agrees", ReconstructionAgrees),
        ("reconstruction_loose", verdict => YesOrNo(verdict.Reconstructed is Agreement.Loose)),
        ("allowed", verdict => verdict.Stated.Finding.Allowed?.Text),
        ("reconstruction_allowed", verdict => verdict.Reconstruction.Finding.Allowed?.Text),
        ("cause", verdict => Word(verdict.CauseAsStated)),
        ("reconstruction_cause", verdict => Word(verdict.CauseReconstructed)),
        ("reconstruction_weak", verdict => Word(verdict.Weakness)),
        ("helped_choose", verdict => string.Join(" and ", verdict.HelpedChoose.Select(variant => variant.Name))),
        ("grade", verdict => verdict.Grade?.Words()),
        ("section", verdict => verdict.Section),
    ];

    public static string Write(IEnumerable<Verdict> verdicts) =>
        Csv.Write([.. Columns.Select(column => column.Name)], verdicts.Select(Row));

    private static string[] Row(Verdict verdict) => [.. Columns.Select(column => column.Cell(verdict) ?? "")];

    private static string? ReconstructionAgrees(Verdict verdict) =>
        verdict.Reconstructed is Agreement.NotJudged ? null : YesOrNo(verdict.Reconstructed is not Agreement.None);

    private static string Word(Enum? value) => JsonNamingPolicy.KebabCaseLower.ConvertName($"{value}");

    private static string YesOrNo(bool value) => value ? "yes" : "no";
}
