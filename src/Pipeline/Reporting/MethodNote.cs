using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Reporting.Figures;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting;

/// <summary>How to read each kind of table and figure.</summary>
internal static class MethodNote
{
    public static string? For(ItemSpec item, RunView run) => item switch
    {
        TableSpec { Kind: TableKind.PathRatio } => PathLimits(item, run),
        TableSpec { Kind: TableKind.ErrorRange } => "Percentages are rounded up.",
        TableSpec { Kind: TableKind.Summary } =>
            "Each row is a mean over the sample's graphs. The interval covers trial noise only.",
        RanksFigure => "A beats B if its mean is the lower on more graphs.",
        TableSpec { Kind: TableKind.Rank } =>
            "A beats B if its mean is the lower on more graphs. A rank is 1 + the number of algorithms that beat it.",
        TableSpec { Kind: TableKind.Time } => $"Milliseconds a trial, over the sample's graphs. {Timing(item)}",
        ErrorTimeFigure times => $"Both are means over the graphs.{Open(times, run, "A bar")} {Timing(item)}",
        MeanErrorFigure errors => "A dot is the mean over the graphs; its line runs from the smallest to the largest."
            + Open(errors, run, "A stretched dot"),
        ErrorGridFigure => "The error is 0% for a smallest cover, and 100% for all vertices. Δ is the largest degree.",
        BoxFigure box => "A box spans the middle half of the graphs and marks the median; its line spans them all."
            + IfOpen(box, run, "Of two boxes, the upper is the best case and the lower the worst."),
        SweepFigure sweep => Sweep(sweep, run),
        ProfileFigure => "On each graph, an algorithm's mean size is divided by the least among those shown. "
            + "Higher is better, and a failure is within no factor.",
        PathRatioFigure => "Dots are simulated, solid lines exact, and dashed lines the limits.",
        LeafyRatioFigure => "Lines join exact values, and markers are simulated. Above 1, the conjecture fails; "
            + "a ring marks the smallest graph here on which it does.",
        _ => null,
    };

    /// <summary>How the times of these algorithms were measured.</summary>
    private static string Timing(ItemSpec item)
    {
        int programs = item.AlgorithmIds.Count(id => AlgorithmRegistry.Find(id) is null);
        List<string> sentences = ["Times depend on the machine."];
        if (programs < item.AlgorithmIds.Count)
            sentences.Add("A built-in algorithm's is the fastest of a few runs of its readable version, "
                + "never a kernel's, without set-up.");
        if (programs > 0)
            sentences.Add("A program's is wall time divided by trials, with start-up and reading.");
        return string.Join(' ', sentences);
    }

    private static string Sweep(SweepFigure sweep, RunView run)
    {
        var graphs = run.Graphs(sweep.Sample);
        List<string> sentences =
        [
            graphs.Any(graph => graph.Law is not null)
                ? "A band is the mean's 95% interval, over trials and the draw of graphs."
                : "A band is the mean's 95% interval on these very graphs: it covers trial noise only.",
        ];
        if (graphs.CountBy(graph => graph.Law ?? "").Any(law => law is { Key: not "", Value: 1 }))
            sentences.Add("A lone random graph has none.");
        if (SweepPlot.MergesValues(sweep.X, graphs))
            sentences.Add($"Each point merges neighbouring values of {sweep.X}, and stands at their mean.");
        return string.Join(' ', sentences) + Open(sweep, run, "A bar");
    }

    private static string Open(ComparisonFigure figure, RunView run, string mark) =>
        IfOpen(figure, run, $"{mark} spans what an unproven optimum leaves open.");

    private static string IfOpen(ComparisonFigure figure, RunView run, string sentence) =>
        run.Graphs(figure.Sample).Any(graph => graph.HasErrorRanges) ? $" {sentence}" : "";

    private static string PathLimits(ItemSpec item, RunView run)
    {
        var limits = item.AlgorithmIds.Select(id => $"{Statistic.OnPaths(id).LimitText} ({id})");
        var sizes = item.SampleIds.Select(sample => run.Graphs(sample).Max(graph => graph.Vertices).Grouped());
        return $"The limits are {string.Join(", ", limits)}. The other rows are for n = {string.Join(" and ", sizes)}.";
    }
}
