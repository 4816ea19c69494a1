using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting;

/// <summary>What the report calls things.</summary>
internal static class Names
{
    public const string Stated = "As stated", Reconstruction = "Reconstruction";

    private static readonly Dictionary<string, string> StatisticPhrases = new()
    {
        [Statistic.ErrorMin.Id] = "smallest error",
        [Statistic.ErrorMax.Id] = "largest error",
        [Statistic.VarianceMin.Id] = "smallest variance",
        [Statistic.VarianceMax.Id] = "largest variance",
        [Statistic.RatioLimit.Id] = "limit of the ratio",
    };

    /// <summary>"Table III: mean cover size" is a name and what follows it. Other titles are all name.</summary>
    public static (string Name, string? Remainder) Split(string title) =>
        title.Split(": ", 2) is [var name, var remainder] ? (name, remainder) : (title, null);

    /// <summary>"GIC, MDG and LR".</summary>
    public static string List(IEnumerable<string> words)
    {
        string[] all = [.. words];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    /// <summary>"DFS-fixed for DFS", or null if the reconstruction runs these algorithms as they are.</summary>
    public static string? Swaps(Study study, IEnumerable<string> algorithms)
    {
        var swaps = study.Variants.SelectMany(variant => variant.Swaps).Where(swap => algorithms.Contains(swap.Key));
        return swaps.Any() ? List(swaps.Select(swap => $"{swap.Value} for {swap.Key}")) : null;
    }

    /// <summary>What failures left of a sample to compare, or null if that is all of it.</summary>
    public static string? OfCommonGraphs(CommonGraphs common, string sample)
    {
        if (common.IsWhole)
            return null;
        if (common.Count == 0)
            return $"No algorithm finished a graph of {sample}.";
        string graphs = $"the {common.Count.Grouped()} of {common.Total.WithNoun("graph")}";
        return common.LeftOut is []
            ? $"Values for {sample} are over {graphs} that all algorithms finished."
            : $"Values for {sample} leave out {List(common.LeftOut)}, and are over {graphs} that the others finished.";
    }

    public static string? OfBestOf(ItemSpec item) => item.TrialsForBest is int k
        ? $"On each graph, the expected best of {k.WithNoun("trial")} stands in for the mean."
        : null;

    /// <summary>A p-value.</summary>
    public static string OfChance(double p) => p < 0.001 ? "< 0.001" : p.Fixed(3);

    /// <summary>Joins those that are not null.</summary>
    public static string Sentences(params IEnumerable<string?> sentences) =>
        string.Join(' ', sentences.OfType<string>());

    /// <summary>A published statistic, named so that it can stand without its table.</summary>
    public static string OfStatistic(string id) => StatisticPhrases.GetValueOrDefault(id, id.Replace('_', ' '));
}
