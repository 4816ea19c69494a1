using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>A published mean that a theorem rules out for the algorithm as stated, on both methods' graphs.</summary>
internal static class ImpossibleMean
{
    /// <summary>Null if there is no such theorem, or the mean is within its bound.</summary>
    public static string? Remark(PublishedCell cell, Attempt[] attempts, RunResults results)
    {
        string id = cell.Algorithm;
        if (AlgorithmRegistry.Find(id)?.Guarantees is not { MeanRatio: < double.PositiveInfinity and var ratio } proven)
            return null;

        double BoundOn(GraphFacts graph) =>
            proven.ExactMean(graph.Family, graph.Arguments.Values) ?? ratio * graph.Optimum.Upper;

        double bound = attempts.Max(attempt => results.Graphs(attempt.Method.Sample).Average(BoundOn));
        // The published mean is simulated too, so it may pass the bound by chance.
        double margin = attempts.Max(attempt => attempt.Finding.Allowed?.Values.Width ?? double.PositiveInfinity) / 2;
        if (cell.Value <= bound + margin)
            return null;
        return $"{id} as stated cannot give the published mean: E[{id}] ≤ {ratio.Short()}·OPT, "
            + $"with the exact values where they are known, allows at most {bound.Fixed(1)}.";
    }
}
