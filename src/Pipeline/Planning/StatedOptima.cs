using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Planning;

/// <summary>
/// Holds a run against the sizes that its <c>optima</c> files state, and takes those that stand. This comes after all
/// the trials, since any algorithm in any shard may find a smaller cover. So no stored work depends on these files.
/// </summary>
internal static class StatedOptima
{
    private const string Contradicts = "contradicts a stated size";

    public static bool IsContradiction(string? failure) =>
        failure?.StartsWith(Contradicts, StringComparison.Ordinal) ?? false;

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

    public static FinishedRun Apply(FinishedRun run)
    {
        if (run.Manifest.Shard is not null || !run.Study.Samples.Any(HasStatedSizes))
            return run;
        Result[] results = [.. run.Results];
        var onFiles = Enumerable.Range(0, results.Length).Where(i => results[i].Graph.Family is null);
        foreach (var places in onFiles.GroupBy(i => (results[i].Sample, results[i].Graph)))
        {
            if (RowFor(run.Study.Sample(places.Key.Sample), places.Key.Graph) is not { } row)
                continue;
            Result[] judged = Judge(row, [.. places.Select(i => results[i])]);
            foreach (var (i, result) in places.Zip(judged))
                results[i] = result;
        }
        return run with { Results = results };
    }

    private static bool HasStatedSizes(SampleSpec sample) =>
        sample.Graphs.Any(entry => entry is FilesSpec { StatedSizes: not null });

    private static IEnumerable<FilesSpec> EntriesOf(SampleSpec sample, GraphFacts graph) => sample.Graphs
        .OfType<FilesSpec>()
        .Where(entry => entry.StatedSizes is not null && graph.Family is null)
        .Where(entry => sample.Graphs.Count == 1 || FileGlob.Names(entry, graph.Name));

    private static void RequireFit(StatedSize row, GraphFacts graph, GraphFacts firstGraphOfRow)
    {
        if (graph.Fingerprint != firstGraphOfRow.Fingerprint)
            throw row.Fault($"this row fits two different graphs, '{firstGraphOfRow.Name}' and '{graph.Name}'; "
                + "name the folder too, or give each its own optima file");
        if (row.Size > graph.Vertices)
            throw row.Fault($"{row.Size} is more than the {graph.Vertices} vertices of '{graph.Name}'");
    }

    /// <param name="row">What is stated of one graph.</param>
    /// <param name="results">Every algorithm's result on it.</param>
    private static Result[] Judge(StatedSize row, Result[] results)
    {
        var graph = results[0].Graph;
        var ours = graph.Optimum;
        bool Beats(Result result) => result.HasTrials && result.Sizes.Min < row.Size;
        Result Failed(Result result, string fact) => result with
        {
            Failure = $"{Contradicts}: {row.Place} gives the {row.Kind} as {row.Size}, but {fact}"
                + (result.Failure is null ? "" : $"; {result.Failure}"),
        };

        // The solver has no result of its own, so its failures go with the graph's first.
        if (row.Size < ours.Lower)
            return [Failed(results[0], $"no cover is smaller than {ours.Lower}"), .. results[1..]];
        if (row.IsOptimum && results.Any(Beats))
            return Array.ConvertAll(results, r => Beats(r) ? Failed(r, $"this found a cover of {r.Sizes.Min}") : r);
        if (row.IsOptimum && ours.Upper < row.Size)
            return [Failed(results[0], $"our solver found a cover of {ours.Upper}"), .. results[1..]];

        int smallest = results.Where(Beats).Select(r => r.Sizes.Min).Append(ours.Upper).Append(row.Size).Min();
        if (smallest < row.Size)
            Terminal.Note($"note: {graph.Name} has a cover of {smallest}, "
                + $"which beats the best known size of {row.Size} at {row.Place}");
        var known = graph with { Optimum = Bounds(ours, row, smallest) };
        return Array.ConvertAll(results, result => result with { Graph = known });
    }

    private static OptimumBounds Bounds(OptimumBounds ours, StatedSize row, int smallestCover)
    {
        if (ours.IsProven)
            return ours;
        return row.IsOptimum || smallestCover == ours.Lower
            ? OptimumBounds.Exactly(smallestCover, OptimumSource.Stated)
            : new(ours.Lower, smallestCover, OptimumSource.BestKnown);
    }
}
