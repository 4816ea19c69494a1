using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using VcRepro.Engine.Theory;
using VcRepro.Pipeline.Planning;

namespace VcRepro.Pipeline.Running;

/// <summary>Holds every result against what is proven. A contradiction means a fault in the code or the data.</summary>
internal static class TheoremCheck
{
    // A normal deviate passes 7 once in 10¹¹ times, and a run makes about 10⁴ such comparisons.
    private const double Z = 7;
    private const int FewestTrialsForAMean = 100;

    public static string? Contradiction(AlgorithmRunner algorithm, SampleGraph instance, SizeHistogram sizes)
    {
        var (graph, optimum, proven) = (instance.Graph, instance.Facts.Optimum, algorithm.Guarantees);
        if (sizes.Min < optimum.Lower)
            return $"contradicts a theorem: a cover of {sizes.Min} is smaller than the optimum, {optimum.Lower}";
        if (graph.EdgeCount > 0)
        {
            double ratio = proven.WorstRatio(graph);
            if (sizes.Max > ratio * optimum.Upper + 1e-6)
                return $"contradicts a theorem: a cover of {sizes.Max} is more than {ratio.Short()} times the optimum";
        }
        if (sizes.Trials < FewestTrialsForAMean)
            return null;

        // Bernstein's form: the second term allows for sizes too rare to have come up.
        double margin = Z * Math.Sqrt(sizes.Variance / sizes.Trials)
            + Z * Z * (sizes.Max - sizes.Min + 1) / sizes.Trials / 2;
        if (sizes.Mean - margin > proven.MeanRatio * optimum.Upper)
            return $"contradicts a theorem: the mean, {sizes.Mean.Short()}, "
                + $"is more than {proven.MeanRatio.Short()} times the optimum";
        double? expected = proven.ExpectedSize?.Invoke(graph);
        if (expected is null && graph.VertexCount >= 2 && graph.IsPath())
            expected = PathFormulas.ExpectedValue(algorithm.Id, graph.VertexCount);
        expected += instance.Forced;
        return expected is double exact && Math.Abs(sizes.Mean - exact) > margin
            ? $"contradicts a theorem: the mean is {sizes.Mean.Short()} ± {margin.Short()}, "
                + $"but the expected size is {exact.Short()}"
            : null;
    }
}
