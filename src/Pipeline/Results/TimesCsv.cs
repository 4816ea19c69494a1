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

    private static readonly string[] Header = ["sample", "graph", "algorithm", "seconds", "method"];
    private static readonly HashSet<string> BuiltIn = [.. AlgorithmRegistry.All.Select(algorithm => algorithm.Id)];

    public static void Write(IEnumerable<Result> results, Stream stream) =>
        Csv.Write(Header, results.Select(Cells), stream);

    /// <summary>The seconds of each row, or NaN where it has none.</summary>
    public static IEnumerable<double> Read(string file) => Csv.ReadFile(file, "seconds")
        .Select(row => row["seconds"] is "" ? double.NaN : row.Real("seconds"));

    private static string[] Cells(Result result)
    {
        if (double.IsNaN(result.Seconds))
            return [result.Sample, result.Graph.Name, result.Algorithm, "", ""];
        string seconds = result.Seconds.ToString("G4", CultureInfo.InvariantCulture);
        string method = BuiltIn.Contains(result.Algorithm) ? "fastest-run" : "wall-time";
        return [result.Sample, result.Graph.Name, result.Algorithm, seconds, method];
    }
}
