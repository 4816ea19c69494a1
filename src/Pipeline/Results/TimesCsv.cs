using System.Globalization;
using VcRepro.Engine.Algorithms;

namespace VcRepro.Pipeline.Results;

/// <summary>
/// <c>times.csv</c>, with the rows of <c>results.csv</c>. Programs depend on these columns: add new ones
/// at the end only.
/// </summary>
internal static class TimesCsv
{
    public const string FileName = "times.csv";

    private static readonly string[] Measures = ["wall_seconds", "cpu_seconds", "peak_memory_mib"];
    private static readonly string[] OfPrograms = ["starts", "same_cover", .. Measures.SelectMany(ColumnsOf)];
    private static readonly string[] Header = ["sample", "graph", "algorithm", "seconds", "method", .. OfPrograms];
    private static readonly string[] NoProgram = Array.ConvertAll(OfPrograms, _ => "");
    private static readonly HashSet<string> BuiltIn = [.. AlgorithmRegistry.All.Select(algorithm => algorithm.Id)];

    public static void Write(IEnumerable<Result> results, Stream stream) =>
        Csv.Write(Header, results.Select(Cells), stream);

    /// <summary>The results, each with what its row of the file says. Early releases wrote only the seconds.</summary>
    public static IEnumerable<Result> AddTo(IEnumerable<Result> results, string file)
    {
        bool hasStarts = Csv.FindHeader(File.ReadLines(file).First(), "starts").Names is not [];
        var rows = Csv.ReadFile(file, hasStarts ? ["seconds", .. OfPrograms] : ["seconds"]);
        return results.Zip(rows, (result, row) => result with
        {
            Seconds = Number(row, "seconds"),
            Starts = hasStarts ? StartsIn(row) : null,
        });
    }

    private static string[] ColumnsOf(string measure) => [measure, $"{measure}_sd", $"{measure}_min", $"{measure}_max"];

    private static string[] Cells(Result result)
    {
        string method = double.IsNaN(result.Seconds) ? ""
            : BuiltIn.Contains(result.Algorithm) ? "fastest-run"
            : "wall-time";
        string[] ofProgram = result.Starts is { } starts ? Cells(starts) : NoProgram;
        return [result.Sample, result.Graph.Name, result.Algorithm, Text(result.Seconds), method, .. ofProgram];
    }

    private static string[] Cells(ProgramStarts starts)
    {
        Spread[] spreads = [starts.WallSeconds, starts.CpuSeconds, starts.PeakMebibytes];
        var numbers = spreads.SelectMany(spread => new[] { spread.Mean, spread.Deviation, spread.Min, spread.Max });
        return [starts.Count.Plain(), starts.GaveOneCover ? "yes" : "no", .. numbers.Select(Text)];
    }

    private static ProgramStarts? StartsIn(CsvRow row)
    {
        if (row["starts"] is "")
            return null;
        var spreads = Array.ConvertAll(Measures, measure =>
        {
            double[] numbers = Array.ConvertAll(ColumnsOf(measure), column => Number(row, column));
            return new Spread(numbers[0], numbers[1], numbers[2], numbers[3]);
        });
        return new(row.Whole<int>("starts"), spreads[0], spreads[1], spreads[2], row["same_cover"] == "yes");
    }

    private static string Text(double value) =>
        double.IsNaN(value) ? "" : value.ToString("G4", CultureInfo.InvariantCulture);

    private static double Number(CsvRow row, string column) => row[column] is "" ? double.NaN : row.Real(column);
}
