using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Theory;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>A published mean that a theorem rules out for the algorithm as stated, on every sample tried.</summary>
internal static class ImpossibleMean
{
    /// <summary>Null if there is no such theorem, or the mean is within its bound.</summary>
    public static string? Remark(PublishedCell cell, List<Attempt> attempts, RunResults results)
    {
        string id = cell.Algorithm;
        double ratio = AlgorithmRegistry.Find(id)?.Guarantees.MeanRatio ?? double.PositiveInfinity;
        if (double.IsInfinity(ratio))
            return null;

        double BoundOn(GraphFacts graph)
        {
            double? exact = graph.Family is "path" ? PathFormulas.ExpectedValue(id, graph.Vertices) : null;
            return exact ?? ratio * graph.Optimum.Upper;
        }

        double bound = attempts.Max(attempt => results.Graphs(attempt.Interpretation.Sample).Average(BoundOn));
        // The published mean is simulated too, so it may pass the bound by chance.
        double margin = attempts.Max(attempt => attempt.Finding.Allowed?.Values.Width ?? double.PositiveInfinity) / 2;
        if (cell.Value <= bound + margin)
            return null;
        return $"{id} as stated cannot give the published mean: E[{id}] ≤ {ratio.Short()}·OPT, "
            + $"with the exact values on any paths, allows at most {bound.Fixed(1)}.";
    }
}
