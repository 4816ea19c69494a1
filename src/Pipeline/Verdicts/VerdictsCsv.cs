namespace VcRepro.Pipeline.Verdicts;

/// <summary><c>verdicts.csv</c>. Programs depend on these columns: add new ones at the end only.</summary>
internal static class VerdictsCsv
{
    public const string FileName = "verdicts.csv";

    public static string Write(IEnumerable<Verdict> verdicts) => Csv.Write(
        [
            "id", "sample", "algorithm", "statistic", "published", "reproduced", "verdict",
            "variant", "variant_value", "doubt", "evidence",
        ],
        verdicts.Select(v => new[]
        {
            v.Id, v.Sample, v.Algorithm, v.Statistic, v.Published, v.Stated.Value, v.Word,
            v.Explanation?.Interpretation.Name ?? "", v.Explanation?.Finding.Value ?? "", v.Doubt ?? "", v.Evidence,
        }));
}
