using System.Globalization;
using System.Text.Json;
using VcRepro.Engine;
using VcRepro.Engine.Optimum;
using VcRepro.Engine.Statistics;

namespace VcRepro.Pipeline.Results;

/// <summary><c>results.csv</c>. Programs depend on these columns: add new ones at the end only.</summary>
internal static class ResultsCsv
{
    public const string FileName = "results.csv";

    private const string Parameters = "parameters";

    private static readonly string[] Header =
    [
        "sample", "graph", "vertices", "edges", "optimum_lower", "optimum_upper", "algorithm", "trials", "mean",
        "variance", "min", "max", "error_percent", "error_percent_low", "error_percent_high", "optimum_source",
        "stand_in", "failure", "family", "law", "fingerprint", "histogram", Parameters,
    ];

    private static readonly string[] SourceNames =
        [.. Enum.GetNames<OptimumSource>().Select(JsonNamingPolicy.SnakeCaseLower.ConvertName)];

    public static string Write(IEnumerable<Result> results) => Csv.Write(Header, results.Select(Cells));

    public static void Write(IEnumerable<Result> results, Stream stream) =>
        Csv.Write(Header, results.Select(Cells), stream);

    /// <summary>Rows share the graphs and ids that they have in common, to save memory.</summary>
    public static IEnumerable<Result> ReadFile(string path)
    {
        // Earlier releases did not write the last column.
        bool hasParameters = File.ReadLines(path).FirstOrDefault("").Contains(Parameters, StringComparison.Ordinal);
        var failures = FailuresCsv.ReadFrom(Path.GetDirectoryName(path) ?? "");
        GraphFacts? previous = null;
        foreach (var row in Csv.ReadFile(path, hasParameters ? Header : Header[..^1]))
        {
            var graph = GraphOf(row, previous?.Arguments);
            if (graph == previous)
                graph = previous;
            previous = graph;
            if (SizeHistogram.TryParse(row["histogram"]) is not { } sizes || sizes.Trials != row.Whole<long>("trials"))
                throw row.Fault("histogram");
            string sample = string.Intern(row["sample"]);
            string algorithm = string.Intern(row["algorithm"]);
            var failure = row.Optional("failure") is { } sentence
                ? failures.GetValueOrDefault(sentence) ?? Failure.FromSentence(sentence)
                : null;
            yield return new(sample, graph, algorithm, sizes, failure);
        }
    }

    private static string[] Cells(Result result)
    {
        var graph = result.Graph;
        var optimum = graph.Optimum;
        return
        [
            result.Sample, graph.Name, graph.Vertices.Plain(), graph.Edges.Plain(), optimum.Lower.Plain(),
            optimum.Upper.Plain(), result.Algorithm, result.Sizes.Trials.Plain(), .. Statistics(result),
            SourceNames[(int)optimum.Source], graph.StandIn ? "yes" : "no", $"{result.Failure}",
            graph.Family ?? "", graph.Law ?? "", graph.Fingerprint.Hex(), result.Sizes.ToString(),
            graph.Arguments.Text,
        ];
    }

    private static string[] Statistics(Result result)
    {
        if (!result.HasTrials)
            return ["", "", "", "", "", "", ""];
        var sizes = result.Sizes;
        string low = result.Error.Low.Short();
        string high = result.ErrorCeiling.Short();
        string exact = result.Graph.Optimum.IsProven ? low : "";
        return [sizes.Mean.Short(), sizes.Variance.Short(), sizes.Min.Plain(), sizes.Max.Plain(), exact, low, high];
    }

    private static GraphFacts GraphOf(CsvRow row, FamilyArguments? previous)
    {
        if (!Enum.TryParse(row["optimum_source"].Replace("_", ""), ignoreCase: true, out OptimumSource source))
            throw row.Fault("optimum_source");
        var fingerprint = row.Whole<UInt128>("fingerprint", NumberStyles.HexNumber);
        var optimum = new OptimumBounds(row.Whole<int>("optimum_lower"), row.Whole<int>("optimum_upper"), source);
        string text = row.Columns.Contains(Parameters) ? row[Parameters] : ArgumentsInName(row);
        var arguments = (previous?.Text == text ? previous : FamilyArguments.TryParse(text))
            ?? throw new InputException(row.File, row.Line, $"'{text}' are not valid {Parameters}");
        return new(row["graph"], fingerprint, row.Whole<int>("vertices"), row.Whole<int>("edges"), optimum)
        {
            StandIn = row["stand_in"] == "yes",
            Family = row.Optional("family"),
            Arguments = arguments,
            Law = row.Optional("law"),
        };
    }

    // Without that column, they are only in a generated graph's name, such as "gnp n=20 p=0.1 #3".
    private static string ArgumentsInName(CsvRow row) =>
        row["family"] is "" ? "" : string.Join(' ', row["graph"].Split(' ').Where(word => word.Contains('=')));
}
