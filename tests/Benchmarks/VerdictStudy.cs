using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Text;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Benchmarks;

/// <summary>
/// Measures the rules for verdicts: how often they raise a false alarm, and the smallest shift that each detects. Of
/// each pair of runs, one is ours and the other is the publication.
/// </summary>
internal static class VerdictStudy
{
    private const int Pairs = 200, Trials = 500;

    // The rule for variances was chosen on lower seeds, so it is not measured on those.
    private const ulong FirstSeed = 1000;
    private const double ShareDetected = 0.9;

    private const string Spec = """
        version: 1
        samples:
          - id: fixed
            graphs: [{family: grid, a: 3..6, b: [5, 8]}, {family: prow, n: 4..5}, {family: path, n: 50}]
          - id: random
            graphs: [{family: gnp, n: 24, p: [0.15, 0.3], count: 100}]
          - id: mixed
            graphs: [{family: grid, a: 3..8, b: 3..7}, {family: regular, n: 24, d: [3, 5]}]
        """;

    private static readonly Study Study = Study.Load(new SpecFile("study.yaml", Spec));
    private static readonly string[] Algorithms = [.. AlgorithmRegistry.Standard.Select(algorithm => algorithm.Id)];

    private static readonly Statistic[] Statistics =
    [
        Statistic.MeanSize, Statistic.ErrorMin, Statistic.ErrorMax, Statistic.VarianceMin, Statistic.VarianceMax,
        Statistic.Rank,
    ];

    private static readonly int Values = Study.Samples.Count * Algorithms.Length * (Statistics.Length + 1);
    private static readonly ChanceMargins Margins = new ChanceMargins(Judge.FalseAlarmRate, Trials).SharedBy(Values);

    /// <summary>Prints Markdown. No two runs share a seed, for graphs or for trials.</summary>
    public static void Run()
    {
        var pairs = Enumerable.Range(0, Pairs).AsParallel().Select(ComparePair).ToList();
        int alarms = pairs.Count(outcomes => outcomes.Any(outcome => outcome.Alarm is not null));
        Console.WriteLine($"False alarms: {alarms} in {Pairs} pairs of runs, each with {Values} values.\n");
        var all = pairs.SelectMany(outcomes => outcomes).ToList();
        foreach (string alarm in all.Select(outcome => outcome.Alarm).OfType<string>())
            Console.WriteLine($"- {alarm}");

        var byRule = all.GroupBy(outcome => outcome.Rule);
        var samples = Study.Samples.Select(sample => sample.Id).ToList();
        List<string[]> rows = [];
        foreach (var rule in byRule)
        {
            var bySample = rule.ToLookup(outcome => outcome.Sample);
            rows.Add([rule.Key, .. samples.Select(sample => SmallestShifts([.. bySample[sample]]))]);
        }
        Console.WriteLine("\nThe smallest shift, up and down, that is detected 9 times in 10:\n");
        Console.WriteLine(new Grid(["Statistic", .. samples], rows, Labels: 1).ToMarkdown());
    }

    private static string SmallestShifts(List<Outcome> outcomes)
    {
        string Enough(Func<Outcome, double> shift)
        {
            double enough = outcomes.Select(shift).Order().ElementAt((int)(ShareDetected * outcomes.Count));
            return Math.Round(enough, 2).Short();
        }

        return $"+{Enough(outcome => outcome.Up)}, −{Enough(outcome => outcome.Down)}";
    }

    private static List<Outcome> ComparePair(int pair)
    {
        var ourRun = Simulate(seed: FirstSeed + 2 * (ulong)pair);
        var theirRun = Simulate(seed: FirstSeed + 2 * (ulong)pair + 1);
        List<Outcome> outcomes = [];
        foreach (string sample in Study.Samples.Select(sample => sample.Id))
            foreach (string id in Algorithms)
            {
                var ours = ourRun.Column(sample, id, Algorithms);
                var theirs = theirRun.Column(sample, id, Algorithms);
                outcomes.AddRange(Statistics.Select(statistic => OfCell(statistic, ours, theirs)));
                outcomes.Add(OfHistogram(ours.Own, theirs.Own));
            }
        return outcomes;
    }

    private static Outcome OfCell(Statistic statistic, Column ours, Column theirs)
    {
        double lastPlace = Math.Pow(10, -statistic.Decimals);
        double published = Math.Round(statistic.Value(theirs).Low, statistic.Decimals);
        var finding = new CellRules(Margins).Compare(statistic, ours, published, lastPlace);
        var allowed = finding.Allowed?.Values ?? throw new InvalidOperationException(finding.Evidence);

        // The first printable value that lies beyond so much room.
        double Beyond(double room) => (Math.Floor(room / lastPlace) + 1) * lastPlace;

        return new(
            statistic.Id, ours.Own[0].Sample, Alarm(statistic.Id, ours.Own, finding),
            Beyond(allowed.High - published), Beyond(published - allowed.Low));
    }

    private static Outcome OfHistogram(Result[] ours, Result[] theirs)
    {
        Finding Shifted(int shift)
        {
            var bars = theirs.CountBy(result => Math.Clamp((int)result.RoundedError.High + shift, 0, 100));
            return HistogramRule.Compare(ours, bars.ToDictionary(), Margins);
        }

        // Bars that all stand at 0 or at 100 cannot move further, so no shift is detected there.
        int Smallest(int direction) =>
            Enumerable.Range(1, 100).FirstOrDefault(shift => Shifted(direction * shift).Agrees is false, 100);

        return new("histogram", ours[0].Sample, Alarm("histogram", ours, Shifted(0)), Smallest(+1), Smallest(-1));
    }

    private static string? Alarm(string rule, Result[] ours, Finding finding) =>
        finding.Agrees is true ? null : $"{rule} of {ours[0].Algorithm} on {ours[0].Sample}: {finding.Evidence}";

    private static RunResults Simulate(ulong seed)
    {
        var loaded = new SampleLoader(new("no data"), seed, new() { MaxDegreeOfParallelism = 1 }).Load(Study.Samples);
        List<Result> results = [];
        foreach (var (sample, graphs) in loaded.Graphs)
            foreach (var graph in graphs)
            {
                var facts = Solved(graph).Facts;
                var built = graph.Build();
                foreach (var algorithm in AlgorithmRegistry.Standard)
                    results.Add(new(sample, facts, algorithm.Id, Simulation.Run(built, algorithm, Trials, seed)));
            }
        return new(results);
    }

    private static SampleGraph Solved(SampleGraph graph) => graph.NeedsOptimum
        ? graph.WithOptimum(OptimumSolver.Solve(graph.Build(), OptimumSolver.DefaultSteps).Bounds)
        : graph;

    /// <summary>One published value: its false alarm if any, and how far it must move up or down to differ.</summary>
    private sealed record Outcome(string Rule, string Sample, string? Alarm, double Up, double Down);
}
