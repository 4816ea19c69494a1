using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Verdicts;

/// <summary>Takes a run with other seeds, for both the graphs and the trials, as the publication.</summary>
[Category("Slow")]
public class ShiftedValueTests
{
    private static readonly string[] Samples = ["fixed", "random"];
    private static readonly string[] Algorithms = ["GIC", "MDG", "SLL", "SLR", "LL", "LR", "ED", "DFS"];

    private static readonly string Spec = $$"""
        version: 1
        trials: 1000
        samples:
          - id: fixed
            graphs: [{family: grid, a: 3..6, b: [5, 8]}, {family: prow, n: 4..5}, {family: path, n: 50}]
          - id: random
            graphs: [{family: gnp, n: 24, p: [0.15, 0.3], count: 150}]
        tables:
          - {id: mean, kind: mean-size}
          - {id: error, kind: error-range}
          - {id: variance, kind: variance-range}
          - {id: rank, kind: rank}
        figures: [{{string.Join(", ", Histograms())}}]

        """;

    private static readonly Lazy<FinishedRun[]> Runs = new(() => [Run(seed: 1), Run(seed: 2)]);

    // Over the choice of seeds, this fails at most 1% of the time.
    [Test]
    public void The_values_as_printed_are_reproduced() => Assert.That(
        Judge(Runs.Value[0], Runs.Value[1], (_, value) => value, barShift: 0).Select(row => row["verdict"]),
        Has.Exactly(2 * 8 * 7).Items.And.All.EqualTo("reproduced"));

    [TestCase("mean_size", "fixed", 1)]
    [TestCase("mean_size", "random", -1)]
    [TestCase("error_min", "fixed", 5)]
    [TestCase("error_max", "fixed", -5)]
    [TestCase("error_min", "random", 25)]
    [TestCase("error_max", "random", -40)]
    [TestCase("variance_min", "fixed", 3)]
    [TestCase("variance_max", "fixed", 40)]
    [TestCase("variance_min", "random", 2)]
    [TestCase("variance_max", "random", 30)]
    [TestCase("rank", "fixed", 4)]
    [TestCase("rank", "random", -3)]
    public void A_shifted_value_differs(string statistic, string sample, double shift) => Assert.That(
        Judge(Runs.Value[0], Runs.Value[1], (id, value) => id == statistic ? value + shift : value, barShift: 0)
            .Where(row => row["statistic"] == statistic && row["sample"] == sample).Select(row => row["verdict"]),
        Has.Exactly(8).Items.And.All.EqualTo("differs"));

    [Test]
    public void A_shifted_histogram_differs() => Assert.That(
        Judge(Runs.Value[0], Runs.Value[1], (_, value) => value, barShift: 8)
            .Where(row => row["statistic"] == "histogram").Select(row => row["verdict"]),
        Has.Exactly(16).Items.And.All.EqualTo("differs"));

    private static IEnumerable<string> Histograms() =>
        from sample in Samples
        from algorithm in Algorithms
        select $"{{id: {sample}-{algorithm}, kind: histogram, sample: {sample}, algorithm: {algorithm}}}";

    private static FinishedRun Run(int seed)
    {
        var study = Studies.Parse(Spec);
        var settings = Studies.Settings(study) with { Seed = (ulong)seed, GraphSeed = (ulong)seed };
        return Studies.Run(study, settings, threads: 2);
    }

    private static List<CsvRow> Judge(
        FinishedRun ours, FinishedRun theirs, Func<string, double, double> alter, int barShift)
    {
        using var folder = new TempFolder();
        var files = theirs.Data();
        folder.Write("tables.csv", Csv.Write(
            ["id", "sample", "algorithm", "statistic", "value"],
            from table in theirs.Study.Items.OfType<TableSpec>()
            from row in Studies.Rows(files[$"tables/{table.Id}.csv"], "sample", "algorithm", "statistic", "value")
            select (string[])[
                table.Id, .. row.Cells[..3], alter(row["statistic"], row.Real("value")).Short()]));
        folder.Write("bars.csv", Csv.Write(
            ["id", "error_percent", "graphs"],
            from figure in theirs.Study.Items.OfType<FigureSpec>()
            from bar in Studies.Rows(files[$"figures/{figure.Id}.csv"], "error_percent", "graphs")
                .GroupBy(
                    row => Math.Min(100, row.Whole<int>("error_percent") + barShift), row => row.Whole<int>("graphs"))
            select new[] { figure.Id, bar.Key.Plain(), bar.Sum().Plain() }));
        var study = Study.Load(
            folder.Write(
                "study.yaml",
                Spec + "published: {source: a second seed, trials: 1000, tables: tables.csv, histograms: bars.csv}"));
        return Studies.Rows((ours with { Study = study }).Data()["verdicts.csv"], "sample", "statistic", "verdict");
    }
}
