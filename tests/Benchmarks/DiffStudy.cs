using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Diff;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Text;
using VcRepro.Pipeline.Threads;
using VcRepro.Tests;

namespace VcRepro.Benchmarks;

/// <summary>Measures <c>vcrepro diff</c>: how often it raises a false alarm, and which subtle faults it sees.</summary>
internal static class DiffStudy
{
    private const int Pairs = 100, FalseAlarmGraphsInASample = 40;

    /// <summary>Prints Markdown. No two runs share a seed.</summary>
    public static void Run()
    {
        int trials = Workload.Study.Root.TrialsFor(RunSettings.Quick);
        Console.WriteLine(Detection(trials, seed: 2 * Pairs).ToMarkdown());
        Console.WriteLine(FalseAlarms(trials, seed: 0));
    }

    private static string FalseAlarms(int trials, ulong seed)
    {
        var standard = AlgorithmRegistry.Standard;

        // Two hundred whole runs would take hours, so these use evenly spaced graphs from each sample.
        var few =
            Graphs(sample => sample.Where((_, i) => i % Math.Max(sample.Length / FalseAlarmGraphsInASample, 5) == 0));
        int alarms = Enumerable.Range(0, Pairs).Count(_ =>
            RunDiff.Compare(Simulate(few, standard, trials, ++seed), Simulate(few, standard, trials, ++seed))
                .Comparisons.Any(comparison => comparison.Moved));
        return $"False alarms: {alarms} in {Pairs} pairs of runs of {standard.Count} algorithms "
            + $"on {few.Count.WithNoun("graph")}, with {trials.WithNoun("trial")}.";
    }

    private static Grid Detection(int trials, ulong seed)
    {
        var standard = AlgorithmRegistry.Standard;
        var all = Graphs(sample => sample);
        var (old, unchanged) = (Simulate(all, standard, trials, ++seed), Simulate(all, standard, trials, ++seed));
        List<string[]> rows =
        [
            Row(
                "None",
                RunDiff.Compare(old, unchanged),
                cells => string.Join(", ", cells.Select(cell => cell.Verdict.Word()).Distinct())),
        ];
        foreach (var (name, wrong) in WrongAlgorithms.All)
        {
            // The other algorithms stay in the comparison, since they take their share of the false alarm rate.
            var diff = RunDiff.Compare(
                old, [.. unchanged.Where(row => row.Algorithm != wrong.Id), .. Simulate(all, [wrong], trials, ++seed)]);
            rows.Add(Row(name, diff, cells => Cell(cells.Single(cell => cell.Algorithm == wrong.Id))));
            Console.Error.WriteLine(string.Join(" | ", rows[^1]));
        }
        return new(["Fault", .. Workload.Samples], rows, Labels: 1 + Workload.Samples.Count());
    }

    private static string[] Row(string fault, RunDiff diff, Func<IEnumerable<Comparison>, string> cell) =>
        [
            fault,
            .. Workload.Samples.Select(sample =>
                cell(diff.Comparisons.Where(comparison => comparison.Sample == sample))),
        ];

    private static List<(string Sample, SampleGraph SampleGraph)> Graphs(Func<SampleGraph[], IEnumerable<SampleGraph>> choose) =>
        [
            .. Workload.Samples.SelectMany(
                sample => choose(Workload.Whole(sample)), (sample, instance) => (sample, instance)),
        ];

    private static Result[] Simulate(
        List<(string Sample, SampleGraph SampleGraph)> graphs, IReadOnlyList<Algorithm> algorithms, int trials, ulong seed)
    {
        var results = new Result[graphs.Count * algorithms.Count];
        var everyCore = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        everyCore.ForEach(Enumerable.Range(0, results.Length), i =>
        {
            var ((sample, instance), algorithm) = (graphs[i / algorithms.Count], algorithms[i % algorithms.Count]);
            results[i] =
                new(sample, instance.Facts, algorithm.Id, Simulation.Run(instance.Graph, algorithm, trials, seed));
        });
        return results;
    }

    private static string Cell(Comparison comparison) =>
        comparison.Verdict.Word() + (comparison.Moved ? $", {comparison.Shift.Change.Fixed(3)}" : "");
}
