using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Tables;

[When("kind", "per-graph")]
[Description("A row for each graph, with its size and optimum, and some columns for each algorithm.")]
internal sealed class PerGraphTable : TableSpec, IKind<Table>
{
    private static readonly Heading[] OfGraph =
    [
        Heading.Sample,
        new("graph", "Graph") { IsText = true },
        new("vertices", "n"),
        new("edges", "m"),
        new("optimum", "Opt."),
        new("best_known", "") { IsOnlyData = true },
    ];

    private static readonly Measure[] Measures =
    [
        new("best", "best", (result, _) => result.Sizes.Min, Decimals: 0) { Better = -1 },
        new("mean", "mean", (result, _) => result.Size, Decimals: 2) { Better = -1 },
        new("sd", "sd", (result, _) => StandardDeviation(result), Decimals: 2),
        new("ratio", "ratio", Ratio, Decimals: 4) { Better = -1 },
        new("hits", "hits", ShareOfHits, Decimals: 12) { Better = 1, Print = Hits },
        new("time", "ms", (result, _) => 1000 * result.Seconds, Decimals: 0) { Print = Time },
    ];

    [Description("Each algorithm's columns, from best, mean, sd, ratio, hits and time. Default: best and mean.")]
    public List<string> Columns { get; init; } = ["best", "mean"];

    internal override bool TakesBestOf => true;

    private List<Measure> Chosen => Columns.ConvertAll(id => Measures.First(measure => measure.Id == id));

    public string HowToRead(RunView run)
    {
        bool hasOpenOptima = Samples.SelectMany(run.Graphs).Any(graph => !graph.Optimum.IsProven);
        string? If(string column, string sentence) => Columns.Contains(column) ? sentence : null;

        string unit = BestOf is int k ? $"of {k.WithNoun("trial")}" : "a trial";
        return Names.Sentences(
            "A graph has n vertices and m edges, and Opt. is the size of its smallest cover.",
            hasOpenOptima ? "After ≤ stands only the smallest known." : null,
            If("sd", "sd is the standard deviation of a trial."),
            If("ratio", "The ratio is the mean over Opt."),
            If("hits", "Hits are the trials that reached Opt."),
            If("time", $"ms is the time {unit}. {TimingNote.For(Algorithms)}"),
            "The best value of a row is bold, which is no test of significance.");
    }

    public Table Build(RunView run)
    {
        var ofAlgorithms =
            from id in Algorithms
            from measure in Chosen
            select new Heading($"{id}_{measure.Id}", LabelOf(measure)) { Over = id };
        List<TableRow> rows = [];
        foreach (string sample in Samples)
        {
            var field = run.Field(this, sample);
            for (int graph = 0; graph < field[0].Length; graph++)
                rows.Add(Row(Cell.OfSample(sample, run), field.ConvertAll(own => own[graph])));
        }
        return new([.. OfGraph, .. ofAlgorithms], rows) { IsGrouped = true };
    }

    internal override void Check(Study study)
    {
        base.Check(study);
        StudyCheck.RequireKnown(this, "column", Columns, Measures.Select(measure => measure.Id), "columns");
        if (Columns is [] || Columns.Distinct().Count() < Columns.Count)
            throw Fault("columns", "name at least one column, and each only once");
    }

    private string LabelOf(Measure measure) => measure.Id is "mean" && BestOf is int k ? $"best of {k}" : measure.Label;

    private TableRow Row(Cell sample, List<Result> results)
    {
        var graph = results[0].Graph;
        var found = results.Where(result => result.HasTrials).Select(result => result.Sizes.Min);
        int smallest = found.Append(graph.Optimum.Upper).Min();
        bool isProven = smallest <= graph.Optimum.Lower;
        var optimum = isProven ? new(smallest.Plain()) : new Cell($"≤ {smallest}") { Data = "" };

        var columns = Chosen.ConvertAll(measure => CellsOf(measure, results, smallest));
        Cell CellOf(int algorithm, int column) =>
            results[algorithm].HasTrials ? columns[column][algorithm] : Failed(results[algorithm], column);

        var cells = results.SelectMany((_, algorithm) => columns.Select((_, column) => CellOf(algorithm, column)));
        Cell[] ofGraph = [new(graph.Name), Cell.Of(graph.Vertices), Cell.Of(graph.Edges), optimum, Cell.Of(smallest)];
        return new([sample, .. ofGraph, .. cells]);
    }

    // Values that print alike are equally good.
    private static List<Cell> CellsOf(Measure measure, List<Result> results, int smallest)
    {
        var values = results.ConvertAll(result => result.HasTrials ? measure.Value(result, smallest) : double.NaN);
        var merits = values.ConvertAll(value => measure.Better * Math.Round(value, measure.Decimals));
        double best = merits.Max();
        Cell CellOf(Result result, int i)
        {
            if (!double.IsFinite(values[i]))
                return new("n/a") { Data = "" };
            var cell = measure.Print?.Invoke(result, smallest)
                ?? new(values[i].Fixed(measure.Decimals)) { Data = values[i].Short() };
            bool isNoHit = measure.Better > 0 && values[i] == 0;
            return cell with { IsBest = measure.Better != 0 && merits[i] == best && !isNoHit };
        }

        return [.. results.Select(CellOf)];
    }

    // The cause stands in the first of the algorithm's columns.
    private static Cell Failed(Result result, int column)
    {
        string cause = result.Failure?.Kind switch
        {
            FailureKind.Timeout => "timeout",
            FailureKind.MemoryLimit => "memory",
            FailureKind.InvalidCover => "invalid",
            _ => "failed",
        };
        return new(column == 0 ? cause : "–") { Data = "failed" };
    }

    private static double StandardDeviation(Result result) =>
        result.Sizes.Trials > 1 ? Math.Sqrt(result.Sizes.Variance) : double.NaN;

    // On a graph without edges, the optimum is 0.
    private static double Ratio(Result result, int smallest) => result.Size == smallest ? 1 : result.Size / smallest;

    private static long CountHits(Result result, int smallest) =>
        result.Sizes.Min == smallest ? result.Sizes.Bins[0].Count : 0;

    private static double ShareOfHits(Result result, int smallest) =>
        (double)CountHits(result, smallest) / result.Sizes.Trials;

    private static Cell Hits(Result result, int smallest)
    {
        long hits = CountHits(result, smallest);
        return new($"{hits}/{result.Sizes.Trials}") { Data = hits.Plain() };
    }

    private static Cell Time(Result result, int smallest) => new(Statistic.TimeMean.Text(new([result], [])));

    /// <summary>A column that an algorithm can have. Its value is of a result and the smallest cover known.</summary>
    private sealed record Measure(string Id, string Label, Func<Result, int, double> Value, int Decimals)
    {
        /// <summary>1 if more is better, −1 if less is, and 0 if no value is bold.</summary>
        public int Better { get; init; }

        /// <summary>Set if the value is not simply printed with its decimals.</summary>
        public Func<Result, int, Cell>? Print { get; init; }
    }
}
