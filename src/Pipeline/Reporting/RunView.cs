using VcRepro.Engine.Theory;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting;

/// <summary>A finished run as its tables and figures see it.</summary>
internal sealed record RunView(Study Study, RunSettings Settings, RunResults Results)
{
    public IReadOnlyList<ItemSpec> Items { get; } = Study.Select(Settings.Only);

    public string Label(string sample) => Study.Sample(sample).Label;

    public bool IsStandIn(string sample) => Results.Graphs(sample).Any(graph => graph.StandIn);

    /// <summary>What a reader must know to trust an item. Every form of it carries these.</summary>
    public List<string> Notes(ItemSpec item)
    {
        string?[] general = [item.Note, Method(item), Trials(item.AlgorithmIds)];
        return [.. general.OfType<string>(), .. item.SampleIds.SelectMany(sample => Notes(item, sample))];
    }

    /// <summary>The caveats about one sample of an item.</summary>
    public IEnumerable<string> Notes(ItemSpec item, string sample)
    {
        if (Study.Sample(sample).Note is { } note)
            yield return note;
        if (IsStandIn(sample))
            yield return $"{Label(sample)} uses generated stand-ins, not the real files.";
        int open = Results.Graphs(sample).Count(graph => !graph.Optimum.IsProven);
        if (open > 0)
            yield return $"The optimum is not proven for {open.WithNoun("graph")} of {Label(sample)}, "
                + "so errors there are ranges or upper bounds.";
        foreach (string id in item.AlgorithmIds)
            if (Results[sample, id].Count(result => result.Failure is not null) is > 0 and int failed)
                yield return $"{id} failed on {failed.WithNoun("graph")} of {Label(sample)}.";
    }

    /// <summary>How often these algorithms ran.</summary>
    public string? Trials(IReadOnlyList<string> algorithms)
    {
        if (algorithms is [])
            return null;
        var own = Study.Programs.SelectMany(
            program => program.Ids.Intersect(algorithms),
            (program, id) => $"{id} ran {program.Trials.WithNoun("trial")} a graph").ToList();
        if (own.Count == algorithms.Count)
            return $"{string.Join("; ", own)}.";
        string fewer = Settings.Trials < Study.Root.Trials
            ? $" ({Settings.Profile} profile; the full study has {Study.Root.Trials.Grouped()})"
            : "";
        return $"{string.Join("; ", own.Prepend($"{Settings.Trials.WithNoun("trial")} a graph{fewer}"))}.";
    }

    private string? Method(ItemSpec item) => item switch
    {
        TableSpec { Kind: TableKind.PathRatio } => PathLimits(item),
        TableSpec { Kind: TableKind.ErrorRange } => "Percentages are rounded up.",
        TableSpec { Kind: TableKind.Summary } =>
            "Each row is a mean over the sample's graphs. The interval covers trial noise only.",
        TableSpec { Kind: TableKind.Rank } or RanksFigure =>
            "A beats B if its mean is the lower on more graphs. A rank is 1 + the number of algorithms that beat it.",
        MeanErrorFigure => "A dot is the mean over the graphs; its line runs from the smallest to the largest.",
        PathRatioFigure => "Dots are simulated, solid lines exact, and dashed lines the limits.",
        _ => null,
    };

    private string PathLimits(ItemSpec item)
    {
        var limits = item.AlgorithmIds.Select(id => $"{PathFormulas.LimitText(id)} ({id})");
        var sizes = item.SampleIds.Select(sample => Results.Graphs(sample).Max(graph => graph.Vertices).Grouped());
        return $"The limits are {string.Join(", ", limits)}. The other rows are for n = {string.Join(" and ", sizes)}.";
    }
}
