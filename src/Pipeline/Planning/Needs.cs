using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Planning;

/// <summary>Which algorithms must run on which samples.</summary>
internal static class Needs
{
    /// <summary>The algorithms' ids by sample, for the items in <paramref name="only"/> or else for all.</summary>
    public static ILookup<string, string> Of(Study study, IReadOnlyList<string> only)
    {
        var needs = new List<(string Sample, string Algorithm)>();
        if (only is [])
            foreach (var sample in study.Samples)
                needs.AddRange(study.AlgorithmsOn(sample).Select(id => (sample.Id, id)));
        foreach (var item in study.Select(only))
            foreach (string sample in item.SampleIds)
                needs.AddRange(OfItem(study, item, sample));
        return needs.Distinct().ToLookup(need => need.Sample, need => need.Algorithm);
    }

    private static IEnumerable<(string Sample, string Algorithm)> OfItem(Study study, ItemSpec item, string sample)
    {
        // A verdict is on one algorithm, or for a rank on all of them, and each has its own interpretations.
        IReadOnlyList<string>[] groups = [.. item.AlgorithmIds.Select(id => new[] { id }), item.AlgorithmIds];
        foreach (var group in groups)
        {
            // What is known of a graph is stored with its results, so even a claim about optima needs one algorithm.
            var ids = group.DefaultIfEmpty(study.Algorithms[0]);
            Interpretation[] interpretations = [new(sample), .. Interpretation.All(study, item, sample, group)];
            foreach (var interpretation in interpretations)
                foreach (string id in ids)
                    yield return (interpretation.Sample, interpretation.Swap(id));
        }
    }
}
