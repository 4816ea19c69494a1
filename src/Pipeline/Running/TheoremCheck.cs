using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Optimum;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Running;

/// <summary>Holds every result against what is proven. A contradiction means a fault in the code or the data.</summary>
internal static class TheoremCheck
{
    // About seven standard errors. A run makes some 10⁴ such comparisons.
    private static readonly ChanceMargins Margins = ChanceMargins.AgainstTruth(alpha: 2.5e-12);

    /// <param name="algorithm">What ran.</param>
    /// <param name="graph">What it ran on, which lacks the looped vertices.</param>
    /// <param name="known">What is known of the whole graph.</param>
    /// <param name="sizes">The covers' sizes, with the looped vertices.</param>
    public static Failure? Contradiction(AlgorithmRunner algorithm, Graph graph, SampleGraph known, SizeHistogram sizes)
    {
        string? fault = OfExtremes(algorithm.Guarantees, graph, known.Facts.Optimum, sizes)
            ?? OfMean(algorithm, graph, known, sizes);
        return fault is null ? null : new(FailureKind.ContradictsTheorem, fault);
    }

    private static string? OfExtremes(Guarantees proven, Graph graph, OptimumBounds optimum, SizeHistogram sizes)
    {
        const double Rounding = 1e-6;
        if (sizes.Min < optimum.Lower)
            return $"a cover of {sizes.Min} is smaller than the optimum, {optimum.Lower}";
        if (graph.EdgeCount == 0)
            return null;
        double ratio = proven.WorstRatio(graph);
        return sizes.Max > ratio * optimum.Upper + Rounding
            ? $"a cover of {sizes.Max} is more than {ratio.Short()} times the optimum"
            : null;
    }

    private static string? OfMean(AlgorithmRunner algorithm, Graph graph, SampleGraph known, SizeHistogram sizes)
    {
        if (sizes.Trials < ChanceMargins.ManyTrials)
            return null;
        double margin = Margins.BernsteinMargin(sizes);
        double ratio = algorithm.Guarantees.MeanRatio;
        if (sizes.Mean - margin > ratio * known.Facts.Optimum.Upper)
            return $"the mean, {sizes.Mean.Short()}, is more than {ratio.Short()} times the optimum";

        double? expected = ExpectedSize(algorithm.Guarantees, graph) + known.LoopedVertices;
        return expected is double exact && Math.Abs(sizes.Mean - exact) > margin
            ? $"the mean is {sizes.Mean.Short()} ± {margin.Short()}, but the expected size is {exact.Short()}"
            : null;
    }

    private static double? ExpectedSize(Guarantees proven, Graph graph)
    {
        if (proven.ExpectedSize is { } formula)
            return formula(graph);
        return proven.OnPaths is { } onPaths && graph.IsPath() ? onPaths.Mean(graph.VertexCount) : null;
    }
}
