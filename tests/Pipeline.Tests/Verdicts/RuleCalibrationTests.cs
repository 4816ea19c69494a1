using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Tests.Verdicts;

/// <summary>
/// Takes a run with other seeds, for both the graphs and the trials, as a publication with one value. That gives the
/// whole 1% of false alarms to one comparison, so no rule can hide behind the caution of another.
/// </summary>
[Category("Slow")]
public class RuleCalibrationTests
{
    // A rule that errs 1% of the time exceeds this limit with probability 0.001. One that errs 10% of the time stays
    // within it with probability 0.0005.
    private const int Pairs = 200, MostFalseAlarms = 7;
    private const int Trials = 128;

    private const string Spec = """
        version: 1
        samples:
          - {id: fixed, graphs: [{family: grid, a: 3..4, b: [4, 5]}, {family: path, n: [12, 30]}]}
          - {id: random, graphs: [{family: gnp, n: 12, p: 0.3, count: 100}]}
        """;

    private static readonly string[] Samples = ["fixed", "random", "fixed and three random", "fixed and random"];
    private static readonly string[] Algorithms = ["LR", "SLR"];

    private static readonly Statistic[] Statistics =
    [
        Statistic.MeanSize, Statistic.ErrorMin, Statistic.ErrorMax, Statistic.VarianceMin, Statistic.VarianceMax,
        Statistic.Rank,
    ];

    private static readonly Lazy<Result[][][]> Runs = new(() => [.. Enumerable.Range(1, 2 * Pairs).Select(Run)]);

    [Test]
    public void No_rule_raises_more_false_alarms_than_stated([ValueSource(nameof(Samples))] string sample)
    {
        var margins = new ChanceMargins(Judge.FalseAlarmRate, Trials);
        foreach (var statistic in Statistics)
            Assert.That(FalseAlarms(sample, Cell(statistic, margins)), Is.AtMost(MostFalseAlarms), statistic.Id);
        Assert.That(FalseAlarms(sample, Histogram(margins)), Is.AtMost(MostFalseAlarms), "histogram");
    }

    // The rule for means is close to exact, so it does err at the rate that it is given.
    [TestCase("fixed")]
    [TestCase("random")]
    public void Ten_times_the_stated_rate_would_be_noticed(string sample)
    {
        var careless = new ChanceMargins(10 * Judge.FalseAlarmRate, Trials);
        Assert.That(FalseAlarms(sample, Cell(Statistic.MeanSize, careless)), Is.GreaterThan(MostFalseAlarms));
    }

    private static Func<Column, Column, Finding> Cell(Statistic statistic, ChanceMargins margins) =>
        (ours, theirs) => new CellRules(margins).Compare(statistic, ours, statistic.Value(theirs).Low, lastPlace: 0);

    private static Func<Column, Column, Finding> Histogram(ChanceMargins margins) =>
        (ours, theirs) => HistogramRule.Compare(ours.Own, HistogramRule.Bars(theirs.Own), margins);

    private static int FalseAlarms(string sample, Func<Column, Column, Finding> compare) =>
        Runs.Value.Select(run => ColumnOf(run, sample)).Chunk(2)
            .Count(pair => compare(pair[0], pair[1]).Agrees is not true);

    private static Column ColumnOf(Result[][] run, string sample)
    {
        Range graphs = sample switch
        {
            "fixed" => ..6,
            "random" => 6..,
            "fixed and three random" => ..9,
            _ => ..,
        };
        var all = Array.ConvertAll(run, results => results[graphs]);
        return new(all[0], all);
    }

    private static SampleGraph Solved(SampleGraph graph) => graph.NeedsOptimum
        ? graph.WithOptimum(OptimumSolver.Solve(graph.Build(), OptimumSolver.DefaultSteps).Bounds)
        : graph;

    /// <summary>For each algorithm, the results on the six fixed graphs and then on the random ones.</summary>
    private static Result[][] Run(int seed)
    {
        var loaded = Studies.Load(Studies.Parse(Spec).Samples, (ulong)seed).Graphs;
        var graphs = loaded["fixed"].Concat(loaded["random"]).Select(Solved).ToArray();
        Result Simulate(SampleGraph graph, string id) =>
            new("", graph.Facts, id, Simulation.Run(graph.Build(), AlgorithmRegistry.Get(id), Trials, (ulong)seed));
        return [.. Algorithms.Select(id => Array.ConvertAll(graphs, graph => Simulate(graph, id)))];
    }
}
