using System.Text.Json;

namespace VcRepro.Pipeline.Results;

/// <summary>
/// <c>failures.csv</c>: each failure of a run, in columns. Programs depend on them: add new ones at the end only.
/// </summary>
internal static class FailuresCsv
{
    public const string FileName = "failures.csv", GraphsFolder = "failures/";

    private static readonly string[] Header =
        ["sample", "graph", "algorithm", "kind", "seed", "seed_appended", "detail", "saved_graph", "saved_errors"];

    private static readonly Dictionary<string, FailureKind> Kinds = Enum.GetValues<FailureKind>().ToDictionary(NameOf);

    public static string Write(IEnumerable<Result> results)
    {
        var rows = new List<string[]>();
        foreach (var result in results)
            if (result.Failure is { } failure)
                rows.Add(Cells(result, failure));
        return Csv.Write(Header, rows);
    }

    /// <summary>The failures of a run folder, by the sentence that its <c>results.csv</c> has for each.</summary>
    public static Dictionary<string, Failure> ReadFrom(string folder)
    {
        string path = Path.Combine(folder, FileName);
        var failures = File.Exists(path) ? Csv.ReadFile(path, Header).Select(FailureOf) : [];
        return failures.DistinctBy(failure => failure.ToString()).ToDictionary(failure => failure.ToString());
    }

    private static string NameOf(FailureKind kind) => JsonNamingPolicy.SnakeCaseLower.ConvertName($"{kind}");

    private static string[] Cells(Result result, Failure failure) =>
    [
        result.Sample, result.Graph.Name, result.Algorithm, NameOf(failure.Kind), $"{failure.Seed}",
        failure.SeedWasAppended ? "yes" : "no", failure.Detail, failure.SavedGraph ?? "", failure.SavedErrors ?? "",
    ];

    // A later release may have more kinds.
    private static Failure FailureOf(CsvRow row) => new(Kinds.GetValueOrDefault(row["kind"]), row["detail"])
    {
        Seed = row["seed"] is "" ? null : row.Whole<uint>("seed"),
        SeedWasAppended = row["seed_appended"] == "yes",
        SavedGraph = row.Optional("saved_graph"),
        SavedErrors = row.Optional("saved_errors"),
    };
}
