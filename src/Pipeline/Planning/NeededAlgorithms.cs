using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Planning;

/// <summary>Which algorithms must run on which samples.</summary>
internal static class NeededAlgorithms
{
    /// <summary>The algorithms' ids, for the items in <paramref name="only"/> or else for all.</summary>
    public static ILookup<string, string> BySample(Study study, IReadOnlyList<string> only)
    {
        var series = new List<(string Sample, string Algorithm)>();

        // What is known of a graph is stored with its results, so even a claim about optima needs one algorithm.
        void Add(string sample, IEnumerable<string> algorithms) =>
            series.AddRange(algorithms.DefaultIfEmpty(study.Algorithms[0]).Select(id => (sample, id)));

        if (only is [])
            foreach (var sample in study.Samples)
                Add(sample.Id, study.AlgorithmsOn(sample));
        foreach (var item in study.Select(only))
        {
            foreach (string sample in item.SampleIds)
                Add(sample, item.AlgorithmIds);
            foreach (var stated in StatedMethods(study, item))
            {
                var reconstruction = stated.Reconstructed(study, Method.AllowsSwaps(item));
                Add(stated.Sample, stated.Algorithms);
                Add(reconstruction.Sample, reconstruction.Algorithms);

                // This tells whether the graphs or the algorithms are the cause of a difference.
                Add(stated.Reconstructed(study, withSwaps: false).Sample, stated.Algorithms);
            }
        }
        return series.Distinct().ToLookup(each => each.Sample, each => each.Algorithm);
    }

    /// <summary>Those behind an item's verdicts.</summary>
    private static IEnumerable<Method> StatedMethods(Study study, ItemSpec item) => (item, study.Published) switch
    {
        (TableSpec table, { } published) =>
            from cell in published.Cells
            where cell.Id == table.Id
            from algorithm in table.AlgorithmsBehindCellOf(cell.Algorithm)
            select Method.AsStated(study, table, cell.Sample, algorithm),
        _ when item is ClaimSpec || study.Published?.Covers(item) is true =>
            item.SampleIds.Select(sample => Method.AsStated(study, item, sample, item.AlgorithmIds)),
        _ => [],
    };
}
