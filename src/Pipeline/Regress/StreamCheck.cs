using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Generators;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Running;

namespace VcRepro.Pipeline.Regress;

/// <summary>
/// A long series of trials is run in batches. A study may have none that long, and if batches shared their random
/// numbers, the sizes would still have the right distribution. So this is checked apart.
/// </summary>
internal static class StreamCheck
{
    public static IEnumerable<Change> Faults()
    {
        var graph = ClassicGraphs.Grid(10, 10).Graph;
        int batch = Simulation.BlockSize(graph);
        var runner = new BuiltInRunner(AlgorithmRegistry.Get("LL"), 2 * batch);
        SizeHistogram Run(int first, int trials) => runner.Run(graph, first, trials, seed: 1, default).Sizes;

        var first = Run(0, batch);
        var second = Run(batch, batch);
        if (first.Variance > 0 && first.Equals(second))
            yield return new("Batches that are wrong", "two have the same trials");
        else if (!first.Merge(second).Equals(Run(0, 2 * batch)))
            yield return new("Batches that are wrong", "two do not add up to the whole series");
    }
}
