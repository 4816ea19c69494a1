using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Planning;

/// <summary>Matches the rows of a study's <c>optima</c> files with its graphs.</summary>
internal static class StatedOptima
{
    /// <summary>The row for one of a sample's graphs, if it has one.</summary>
    public static StatedSize? RowFor(SampleSpec sample, GraphFacts graph) => EntriesOf(sample, graph)
        .Select(entry => entry.StatedSizes?.Find(graph.Name))
        .FirstOrDefault(row => row is not null);

    /// <summary>Finds the rows that cannot be meant for their graphs, before any work starts.</summary>
    public static void Check(IEnumerable<SampleSpec> samples, LoadedSamples loaded)
    {
        var owners = new Dictionary<StatedSize, GraphFacts>();
        var withoutRow = new List<string>();
        foreach (var sample in samples.Where(HasStatedSizes))
            foreach (var graph in loaded.Graphs[sample.Id].Select(graph => graph.Facts))
            {
                if (RowFor(sample, graph) is { } row)
                {
                    owners.TryAdd(row, graph);
                    RequireFit(row, graph, owners[row]);
                }
                else if (EntriesOf(sample, graph).Any())
                    withoutRow.Add(graph.Name);
            }
        if (withoutRow is [var first, ..])
            Terminal.Warn($"the optima file has no size for {withoutRow.Count.WithNoun("graph")}, such as '{first}'");
    }

    public static bool HasStatedSizes(SampleSpec sample) =>
        sample.Graphs.Any(entry => entry is FilesSpec { StatedSizes: not null })
        || sample.DataFiles.Any(file => file.Entry.StatedSizes is not null);

    /// <summary>The entries with stated sizes that a graph may have come from.</summary>
    private static IEnumerable<ReadingSpec> EntriesOf(SampleSpec sample, GraphFacts graph)
    {
        if (graph.Family is not null)
            return [];
        string fileName = graph.Name.Split('#')[0];
        IEnumerable<ReadingSpec> byPath = sample.Graphs.OfType<FilesSpec>()
            .Where(entry => entry.StatedSizes is not null)
            .Where(entry => sample.Graphs.Count == 1 || FileGlob.Names(entry, graph.Name));
        var byName = sample.DataFiles.Where(file => file.Name == fileName).Select(file => file.Entry);
        return byPath.Concat(byName.Where(entry => entry.StatedSizes is not null));
    }

    private static void RequireFit(StatedSize row, GraphFacts graph, GraphFacts firstGraphOfRow)
    {
        if (graph.Fingerprint != firstGraphOfRow.Fingerprint)
            throw row.Fault($"this row fits two different graphs, '{firstGraphOfRow.Name}' and '{graph.Name}'; "
                + "name the folder too, or give each its own optima file");
        if (row.Size > graph.Vertices)
            throw row.Fault($"{row.Size} is more than the {graph.Vertices} vertices of '{graph.Name}'");
    }
}
