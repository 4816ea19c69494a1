using VcRepro.Pipeline.Reporting.Figures;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting;

/// <summary>A finished run as its tables and figures see it.</summary>
internal sealed class RunView
{
    // Notes are asked for many times, so each of these passes over the results is made once.
    private readonly Dictionary<string, GraphFacts[]> graphs;
    private readonly Dictionary<(string Sample, string Algorithm), int> failures;
    private readonly Dictionary<string, string[]> optimumNotes;

    public RunView(Study study, RunSettings settings, RunResults results, IReadOnlyList<Verdict> verdicts)
    {
        Study = study;
        Settings = settings;
        Results = results;
        Verdicts = verdicts;
        graphs = results.Samples.ToDictionary(sample => sample, sample => results.Graphs(sample).ToArray());
        var failed = results.Rows.Where(row => row.Failure is not null)
            .ToLookup(row => row.HasTrials && row.Failure is { Kind: FailureKind.ContradictsStatedSize });
        failures = failed[false].CountBy(row => (row.Sample, row.Algorithm)).ToDictionary();
        var contradicted = failed[true].Select(row => row.Sample).ToHashSet();
        optimumNotes = results.Samples.ToDictionary(
            id => id, id => OptimumNotes.For(study.Sample(id), graphs[id], contradicted.Contains(id)).ToArray());
        Items = [.. study.Select(settings.Only).Where(item => settings.Only is not [] || IsWorthShowing(item))];
        Palette = new(study);
    }

    public Study Study { get; }

    public RunSettings Settings { get; }

    public RunResults Results { get; }

    public IReadOnlyList<Verdict> Verdicts { get; }

    public IReadOnlyList<ItemSpec> Items { get; }

    public Palette Palette { get; }

    public bool IsVariantAlgorithm(string id) => Study.Variants.Any(variant => variant.Swaps.ContainsValue(id));

    public string Label(string sample) => Study.Sample(sample).Label;

    public IReadOnlyList<GraphFacts> Graphs(string sample) => graphs[sample];

    public bool IsStandIn(string sample) => Graphs(sample).Any(graph => graph.StandIn);

    /// <summary>Each algorithm's results on a sample, as an item compares them.</summary>
    public List<Result[]> Field(ItemSpec item, string sample)
    {
        var field = AlgorithmsOn(item, sample).Select(id => Results[sample, id]);
        return item.TrialsForBest is int k
            ? [.. field.Select(series => Array.ConvertAll(series, result => result.AsBestOf(k)))]
            : [.. field];
    }

    public CommonGraphs Common(ItemSpec item, string sample) => new(Field(item, sample));

    /// <summary>What a reader must know to trust an item. Every form of it carries these.</summary>
    public string Notes(ItemSpec item) => Notes(item, item.SampleIds);

    public string Notes(ItemSpec item, IEnumerable<string> samples)
    {
        var caveats = samples.SelectMany(sample => Caveats(item, sample)).Distinct();
        string? method = (item as IKind)?.HowToRead(this);
        return Names.Sentences([item.Note, method, Names.OfBestOf(item), Trials(item.AlgorithmIds), .. caveats]);
    }

    /// <summary>The caveats about one sample of an item.</summary>
    public IEnumerable<string> Caveats(ItemSpec item, string sample)
    {
        if (Study.Sample(sample).Note is { } note)
            yield return note;
        if (IsStandIn(sample))
            yield return $"{Label(sample)} uses generated stand-ins, not the real files.";
        if (item.ReadsOptima)
            foreach (string caveat in optimumNotes[sample])
                yield return caveat;
        foreach (string id in item.AlgorithmIds)
            if (failures.TryGetValue((sample, id), out int failed))
                yield return $"{id} failed on {failed.WithNoun("graph")} of {Label(sample)}.";
        if (OnCommonGraphs(item, sample) is { } common)
            yield return common;
        foreach (string id in AlgorithmsOn(item, sample))
            if (SameCoverNote.For(Study, id, Results[sample, id]) is { } sameCover)
                yield return sameCover;
    }

    /// <summary>Which graphs and algorithms of a sample an item compares, if failures left it fewer than all.</summary>
    public string? OnCommonGraphs(ItemSpec item, string sample)
    {
        if (!item.UsesCommonGraphs || !item.AlgorithmIds.Any(id => failures.ContainsKey((sample, id))))
            return null;
        return Names.OfCommonGraphs(Common(item, sample), Label(sample));
    }

    /// <summary>How often these algorithms ran.</summary>
    public string? Trials(IReadOnlyList<string> algorithms)
    {
        if (algorithms is [])
            return null;
        var own = Study.Programs.Where(program => program.Trials != Settings.Trials).SelectMany(
            program => program.Ids.Intersect(algorithms),
            (program, id) => $"{id} ran {program.Trials.WithNoun("trial")} a graph").ToList();
        if (own.Count == algorithms.Count)
            return $"{string.Join("; ", own)}.";
        string fewer = Settings.Trials < Study.Root.Trials
            ? $" ({Settings.Profile} profile; the full study has {Study.Root.Trials.Grouped()})"
            : "";
        return $"{string.Join("; ", own.Prepend($"{Settings.Trials.WithNoun("trial")} a graph{fewer}"))}.";
    }

    // How many graphs a file holds is known only now, so this is where default items are weeded out.
    private bool IsWorthShowing(ItemSpec item) =>
        item.FewestGraphs is not int fewest
        || (item.SampleIds.Any(sample => Graphs(sample).Count >= fewest) && ((IKind)item).HasSomethingToShow(this));

    // A sample that only the reconstruction uses need not run all of the item's algorithms.
    private IEnumerable<string> AlgorithmsOn(ItemSpec item, string sample) =>
        item.AlgorithmIds.Intersect(Results.Algorithms(sample));
}
