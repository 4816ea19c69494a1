using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Running;

namespace VcRepro.Pipeline.Regress;

/// <summary>
/// Digests of a few covers by each readable version, on every graph of a study. The study itself runs kernels, so only
/// these can show an edit that acts on none of the probe graphs.
/// </summary>
internal static class SeededCovers
{
    /// <summary>The command that prints them, by which the base is asked for its own.</summary>
    public const string Command = "digest-covers";

    private const int Covers = 3;
    private const string OnTheProbes = "probes";

    private static readonly string[] Header = ["algorithm", "fingerprint", "graph", "digest"];

    /// <summary>As CSV.</summary>
    public static string Of(Plan plan, ParallelOptions parallel)
    {
        var onProbes = WithKernels(plan.Jobs).Select(algorithm =>
            new[] { algorithm.Id, OnTheProbes, "", CheckedKernels.OfThisBuild.Present(algorithm).Readable });
        var onGraphs = Job.ByGraph(plan.Jobs).AsParallel().AsOrdered()
            .WithDegreeOfParallelism(parallel.MaxDegreeOfParallelism).WithCancellation(parallel.CancellationToken)
            .SelectMany(Rows);
        return Csv.Write(Header, onProbes.Concat(onGraphs));
    }

    /// <summary>The algorithms that give other covers than the base's on some graph, but on no probe.</summary>
    public static IEnumerable<Change> MissedByProbes(string old, string @new)
    {
        var before = Csv.Read("the base's covers", old, Header).ToDictionary(Key, row => row["digest"]);
        var changed = Csv.Read("the covers", @new, Header)
            .Where(row => before.TryGetValue(Key(row), out string? digest) && digest != row["digest"]);
        foreach (var rows in changed.GroupBy(row => row["algorithm"]))
            if (!rows.Any(row => row["fingerprint"] is OnTheProbes))
                yield return new(
                    "Edits that the kernels would ignore", $"{rows.Key} on {rows.First()["graph"]}",
                    $"its readable version gives other covers on {rows.Count().WithNoun("graph")} of the study, but on "
                    + "no probe. Add such a graph to Probes.cs, or take 'Kernels' out of its entry in the registry");
    }

    private static (string, string) Key(CsvRow row) => (row["algorithm"], row["fingerprint"]);

    private static IEnumerable<Algorithm> WithKernels(IReadOnlyList<Job> jobs) => Job.AlgorithmsOf(jobs)
        .OfType<BuiltInRunner>().Select(runner => runner.Algorithm).Where(algorithm => algorithm.Kernels is not null);

    private static IEnumerable<string[]> Rows(Job[] jobs)
    {
        var graph = jobs[0].Graph.Build();
        foreach (var algorithm in WithKernels(jobs))
        {
            ulong digest = Probes.ReadableDigest(algorithm, graph, Covers);
            yield return [algorithm.Id, graph.Fingerprint.Hex(), jobs[0].Graph.Facts.Name, $"{digest:x16}"];
        }
    }
}
