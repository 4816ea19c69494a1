using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Reporting;

/// <summary>
/// What <c>compare</c> prints: for each graph, the algorithms from the smallest mean cover to the largest.
/// </summary>
internal static class ComparisonText
{
    private static readonly string[] Header =
        ["rank", "algorithm", "mean", "± at 95%", "best", "worst", "error %", "time a run"];

    /// <param name="results">Every algorithm on every graph.</param>
    /// <param name="weighted">The samples whose files have vertex weights, which the optimum ignores.</param>
    public static string Of(IReadOnlyList<Result> results, IReadOnlySet<string> weighted)
    {
        var blocks = new List<string>();
        foreach (var graph in results.GroupBy(result => (result.Sample, result.Graph)))
        {
            string caveat = weighted.Contains(graph.Key.Sample) ? ", ignoring the vertex weights" : "";
            blocks.Add($"{Terminal.Plain(Heading(graph.Key.Graph))}{caveat}\n{Ranked(graph).ToText()}");
        }
        return string.Join('\n', blocks);
    }

    private static Grid Ranked(IEnumerable<Result> results)
    {
        var ran = results.Where(result => result.HasTrials).OrderBy(result => result.Sizes.Mean).ToList();
        string[] Row(Result result)
        {
            var sizes = result.Sizes;
            int rank = 1 + ran.Count(other => other.Sizes.Mean < sizes.Mean);
            string margin = sizes.Trials > 1 ? sizes.MarginOfError().Fixed(2) : "n/a";
            return
            [
                rank.Plain(), result.Algorithm, sizes.Mean.Fixed(2), margin,
                sizes.Min.Plain(), sizes.Max.Plain(), result.Error.ToText(1), Time(result.Seconds),
            ];
        }

        return new(Header, [.. ran.Select(Row)], Labels: 2);
    }

    private static string Heading(GraphFacts graph)
    {
        string vertices = graph.Vertices == 1 ? "vertex" : "vertices";
        string lower = graph.Optimum.Lower.Grouped(), upper = graph.Optimum.Upper.Grouped();
        string optimum = graph.Optimum switch
        {
            { Source: OptimumSource.Stated } => $"stated optimum {upper}",
            { Source: OptimumSource.BestKnown } => $"optimum at least {lower}, errors against the best known {upper}",
            { IsProven: true } => $"optimum {upper}",
            _ => $"optimum not proven, from {lower} to {upper}",
        };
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
