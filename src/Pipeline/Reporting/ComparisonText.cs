using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Reporting;

/// <summary>
/// What <c>compare</c> prints: for each graph, the algorithms from the smallest mean cover to the largest.
/// </summary>
internal static class ComparisonText
{
    private static readonly string[] Header =
        ["rank", "algorithm", "mean", "± at 95%", "best", "worst", "error %", "time a run"];

    public static string Of(IReadOnlyList<Result> results, IReadOnlyList<double> seconds)
    {
        var graphs = results.Zip(seconds).GroupBy(pair => (pair.First.Sample, pair.First.Graph));
        return string.Join('\n', graphs.Select(graph => Of(graph.Key.Graph, [.. graph])));
    }

    private static string Of(GraphFacts graph, List<(Result Result, double Seconds)> all)
    {
        var ran = all.Where(row => row.Result.HasTrials).OrderBy(row => row.Result.Sizes.Mean).ToList();
        var rows =
            from row in ran
            let sizes = row.Result.Sizes
            let rank = 1 + ran.Count(other => other.Result.Sizes.Mean < sizes.Mean)
            let margin = sizes.Trials > 1 ? sizes.MarginOfError().Fixed(2) : "n/a"
            select new[]
            {
                rank.Plain(), row.Result.Algorithm, sizes.Mean.Fixed(2), margin,
                sizes.Min.Plain(), sizes.Max.Plain(), row.Result.Error.ToText(1), Time(row.Seconds),
            };
        return $"{Terminal.Plain(Heading(graph))}\n{new Grid(Header, [.. rows], Labels: 2).ToText()}";
    }

    private static string Heading(GraphFacts graph)
    {
        string vertices = graph.Vertices == 1 ? "vertex" : "vertices";
        string optimum = graph.Optimum.IsProven
            ? $"optimum {graph.Optimum.Lower.Grouped()}"
            : $"optimum not proven, from {graph.Optimum.Lower.Grouped()} to {graph.Optimum.Upper.Grouped()}";
        return $"{graph.Name}: {graph.Vertices.Grouped()} {vertices}, {graph.Edges.WithNoun("edge")}, {optimum}";
    }

    private static string Time(double seconds) => seconds switch
    {
        < 1e-6 => $"{(seconds * 1e9).Fixed(0)} ns",
        < 1e-3 => $"{(seconds * 1e6).Fixed(1)} µs",
        < 1 => $"{(seconds * 1e3).Fixed(1)} ms",
        _ => $"{seconds.Fixed(1)} s",
    };
}
