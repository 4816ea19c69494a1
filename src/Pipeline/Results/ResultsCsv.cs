using System.Globalization;
using System.Text.Json;
using VcRepro.Engine.Optimum;
using VcRepro.Engine.Statistics;

namespace VcRepro.Pipeline.Results;

/// <summary><c>results.csv</c>. Programs depend on these columns: add new ones at the end only.</summary>
internal static class ResultsCsv
{
    public const string FileName = "results.csv";

    private static readonly string[] Header =
    [
        "sample", "graph", "vertices", "edges", "optimum_lower", "optimum_upper", "algorithm", "trials", "mean",
        "variance", "min", "max", "error_percent", "error_percent_low", "error_percent_high", "optimum_source",
        "stand_in", "failure", "family", "law", "fingerprint", "histogram",
    ];

    private static readonly string[] SourceNames =
        [.. Enum.GetNames<OptimumSource>().Select(JsonNamingPolicy.SnakeCaseLower.ConvertName)];

    public static string Write(IEnumerable<Result> results) => Csv.Write(Header, results.Select(Cells));

    public static void Write(IEnumerable<Result> results, Stream stream) => Csv.Write(Header, results, Cells, stream);

    public static List<Result> Read(string file, string text) => [.. Csv.Read(file, text, Header).Select(Parse)];

    private static string[] Cells(Result result)
    {
        var (graph, sizes) = (result.Graph, result.Sizes);
        string[] statistics = sizes.Trials == 0 ? ["", "", "", "", "", "", ""] :
        [
            sizes.Mean.Short(), sizes.Variance.Short(), sizes.Min.Plain(), sizes.Max.Plain(),
            graph.Optimum.IsProven ? result.Error.Low.Short() : "", result.Error.Low.Short(),
            result.ErrorCeiling.Short(),
        ];
        return
        [
            result.Sample, graph.Name, graph.Vertices.Plain(), graph.Edges.Plain(), graph.Optimum.Lower.Plain(),
            graph.Optimum.Upper.Plain(), result.Algorithm, $"{sizes.Trials}", .. statistics,
            SourceNames[(int)graph.Optimum.Source], graph.StandIn ? "yes" : "no", result.Failure ?? "",
            graph.Family ?? "", graph.Law ?? "", $"{graph.Fingerprint:x32}", sizes.ToString(),
        ];
    }

    private static Result Parse(CsvRow row)
    {
        if (!Enum.TryParse(row["optimum_source"].Replace("_", ""), ignoreCase: true, out OptimumSource source))
            throw row.Fault("optimum_source");
        if (SizeHistogram.TryParse(row["histogram"]) is not { } sizes || sizes.Trials != row.Whole<long>("trials"))
            throw row.Fault("histogram");
        var graph = new GraphFacts(
            row["graph"], row.Whole<UInt128>("fingerprint", NumberStyles.HexNumber), row.Whole<int>("vertices"),
            row.Whole<int>("edges"), new(row.Whole<int>("optimum_lower"), row.Whole<int>("optimum_upper"), source))
        { StandIn = row["stand_in"] == "yes", Family = row.Optional("family"), Law = row.Optional("law") };
        return new(row["sample"], graph, row["algorithm"], sizes, row.Optional("failure"));
    }
}
