using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Diff;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Regress;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Text;
using VcRepro.Pipeline.Threads;
using VcRepro.Tests;

namespace VcRepro.Benchmarks;

/// <summary>Measures the tests of Regress: how often they raise a false alarm, and which faults they see.</summary>
internal static class DiffStudy
{
    private const int Pairs = 100, FalseAlarmGraphsInASample = 40;

    /// <summary>Prints Markdown. No two runs share a seed.</summary>
    public static void Run()
    {
        int trials = Workload.Study.Root.TrialsFor(RunSettings.Quick);
        Console.WriteLine(Detection(trials, firstSeed: 2 * Pairs + 1).ToMarkdown());
        Console.WriteLine(FalseAlarms(trials));
    }

    private static string FalseAlarms(int trials)
    {
        var standard = AlgorithmRegistry.Standard;
        var graphs = Graphs(EvenlySpaced);
        int alarms = 0;
        for (ulong pair = 0; pair < Pairs; pair++)
        {
            var old = Simulate(graphs, standard, trials, seed: 2 * pair + 1);
            RunDiff DiffAt(Stage stage) => RunDiff.Compare(
                old, Simulate(graphs, standard, stage.FewTrials ?? trials, seed: 2 * pair + 2), stage.FalseAlarmRate);
            if (Stages(trials).Any(stage => DiffAt(stage).AnythingMoved))
                alarms++;
        }
        return $"False alarms: {alarms} in {Pairs} pairs of runs of {standard.Count} algorithms "
            + $"on {graphs.Count.WithNoun("graph")}, with {trials.WithNoun("trial")}.";
    }

    /// <summary>The early stage and the full one, as after an edit to a readable version.</summary>
    private static List<Stage> Stages(int trials) =>
        Stage.Plan(trials, readable: ["any"], kernels: [], mayStopEarly: true);

    // Two hundred whole runs would take hours.
    private static IEnumerable<SampleGraph> EvenlySpaced(SampleGraph[] sample)
    {
        int step = Math.Max(sample.Length / FalseAlarmGraphsInASample, 5);
        return sample.Where((_, i) => i % step == 0);
    }

    private static Grid Detection(int trials, ulong firstSeed)
    {
        var graphs = Graphs(sample => sample);
        var old = Simulate(graphs, AlgorithmRegistry.Standard, trials, firstSeed);
        var unchanged = Simulate(graphs, AlgorithmRegistry.Standard, trials, firstSeed + 1);
        double rate = Stages(trials)[^1].FalseAlarmRate;
        List<string[]> rows = [Row("None", RunDiff.Compare(old, unchanged, rate), Words)];
        ulong seed = firstSeed + 2;
        foreach (var (name, wrong) in WrongAlgorithms.All)
        {
            // The other algorithms stay in the comparison, since they take their share of the false alarm rate.
            var others = unchanged.Where(row => row.Algorithm != wrong.Id);
            var diff = RunDiff.Compare(old, [.. others, .. Simulate(graphs, [wrong], trials, seed)], rate);
            rows.Add(Row(name, diff, cells => Cell(cells.Single(cell => cell.Algorithm == wrong.Id))));
            Console.Error.WriteLine(string.Join(" | ", rows[^1]));
            seed++;
        }
        return new(["Fault", .. Workload.Samples], rows, Labels: 1 + Workload.Samples.Count());
    }

    private static string[] Row(string fault, RunDiff diff, Func<IEnumerable<Comparison>, string> cell)
    {
        var bySample = diff.Comparisons.ToLookup(comparison => comparison.Sample);
        return [fault, .. Workload.Samples.Select(sample => cell(bySample[sample]))];
    }

    private static List<(string Sample, SampleGraph Graph)> Graphs(Func<SampleGraph[], IEnumerable<SampleGraph>> choose)
    {
        List<(string, SampleGraph)> graphs = [];
        foreach (string sample in Workload.Samples)
            foreach (var graph in choose(Workload.Whole(sample)))
                graphs.Add((sample, graph));
        return graphs;
    }

    private static Result[] Simulate(
        List<(string Sample, SampleGraph Graph)> graphs, IReadOnlyList<Algorithm> algorithms, int trials, ulong seed)
    {
        var results = new Result[graphs.Count * algorithms.Count];
        var everyCore = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        everyCore.ForEach(Enumerable.Range(0, results.Length), i =>
        {
            var (sample, graph) = graphs[i / algorithms.Count];
            var algorithm = algorithms[i % algorithms.Count];
            results[i] = new(sample, graph.Facts, algorithm.Id, Simulation.Run(graph.Build(), algorithm, trials, seed));
        });
        return results;
    }

    private static string Words(IEnumerable<Comparison> comparisons) =>
        string.Join(", ", comparisons.Select(comparison => DiffText.Word(comparison.Verdict)).Distinct());

    private static string Cell(Comparison comparison) =>
        DiffText.Word(comparison.Verdict) + (comparison.Moved ? $", {comparison.Shift.Change.Fixed(3)}" : "");
}
