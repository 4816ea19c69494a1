using VcRepro.Engine.Optimum;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Tests.Reporting;

/// <summary>Results on graphs of 200 vertices with an optimum of 100. One without sizes is a time-out.</summary>
internal static class InventedResults
{
    public static GraphFacts Fixed(int number) =>
        new($"file{number}", (UInt128)number, 200, 300, OptimumBounds.Exactly(100, OptimumSource.Formula));

    public static GraphFacts Open(int number) => Fixed(number) with { Optimum = new(80, 100, OptimumSource.None) };

    public static GraphFacts Random(string arguments, int number) => Fixed(number) with
    {
        Family = "gnp",
        Arguments = FamilyArguments.TryParse(arguments),
        Law = $"gnp {arguments}",
    };

    public static Result Row(GraphFacts graph, string algorithm, params int[] sizes) =>
        new("s", graph, algorithm, SizeHistogram.FromCounts(sizes.Select(size => (size, 1L))))
        {
            Failure = sizes is [] ? new(FailureKind.Timeout, "1 s") : null,
        };

    public static RunView View(string items, Result[] results)
    {
        var samples = results.Select(result => $"{{id: {result.Sample}, graphs: [{{family: gnp, n: 200, p: 0.5}}]}}");
        var study = Studies.Parse($$"""
            version: 1
            algorithms: [{{string.Join(", ", results.Select(result => result.Algorithm).Distinct())}}]
            samples: [{{string.Join(", ", samples.Distinct())}}]
            {{items}}
            """);
        return new(study, Studies.Settings(study), new(results), verdicts: []);
    }

    /// <summary>One trial on each graph in turn. Null is a time-out.</summary>
    public static IEnumerable<Result> Series(string algorithm, params int?[] sizes) =>
        sizes.Select((size, i) => size is null ? Row(Fixed(i), algorithm) : Row(Fixed(i), algorithm, size.Value));
}
