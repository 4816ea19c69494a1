using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting;

/// <summary>What a sample's errors are measured against, wherever that is not an optimum that we proved.</summary>
internal static class OptimumNotes
{
    private const int MostSources = 3;

    public static IEnumerable<string> For(SampleSpec sample, IReadOnlyList<GraphFacts> graphs, bool isContradicted)
    {
        string Share(int count) => $"{count.WithNoun("graph")} of {sample.Label}";

        var stated = graphs.Where(graph => graph.Optimum.Source is OptimumSource.Stated).ToList();
        if (stated is not [])
            yield return $"The optimum of {Share(stated.Count)} rests on {Sources(sample, stated)}.";

        var bestKnown = graphs.Where(graph => graph.Optimum.Source is OptimumSource.BestKnown).ToList();
        if (bestKnown is not [])
            yield return $"On {Share(bestKnown.Count)}, errors are against the best known cover, from "
                + $"{Sources(sample, bestKnown)} or this run. It may not be optimal, so true errors may be larger.";

        int open = graphs.Count(graph => graph.HasErrorRanges);
        if (open > 0)
            yield return $"The optimum is not proven for {Share(open)}, so errors there are ranges or upper bounds.";
        if (isContradicted)
            yield return $"This run contradicts a size that is stated for {sample.Label}, and does not use that size.";
    }

    // Such as "optima.csv (PACE 2019; DIMACS)".
    private static string Sources(SampleSpec sample, List<GraphFacts> graphs)
    {
        var rows = graphs.Select(graph => StatedOptima.RowFor(sample, graph)).OfType<StatedSize>().ToList();
        string files = string.Join(" and ", rows.Select(row => Path.GetFileName(row.File)).Distinct());
        List<string> sources = [.. rows.Select(row => row.Source).OfType<string>().Distinct()];
        if (sources.Count > MostSources)
            sources = [.. sources.Take(MostSources), $"and {sources.Count - MostSources} more"];
        return sources is [] ? files : $"{files} ({string.Join("; ", sources)})";
    }
}
