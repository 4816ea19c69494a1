using System.ComponentModel;
using ScottPlot;
using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>A row for each algorithm and a column for each sample. A bar shows the mean error.</summary>
[When("kind", "error-grid")]
[Description("Each algorithm's mean percentage of error on each of several samples, beside its guarantee.")]
internal sealed class ErrorGridPlot : FigureSpec, IKind<Figure>
{
    // Across, the unit is a point of error.
    private const double ColumnWidth = 110, GuaranteeWidth = 200, HalfHeight = 0.42;

    // The number of a longer bar stands inside it.
    private const double LongestShortBar = 60;

    // The most that leave room for large text.
    private const int FewSamples = 5, FewAlgorithms = 8, ShortName = 8;

    public required List<string> Samples { get; init; }

    [Description("From the top row down.")]
    public required List<string> Algorithms { get; init; }

    internal override IReadOnlyList<string> SampleIds => Samples;

    internal override IReadOnlyList<string> AlgorithmIds => Algorithms;

    internal override bool UsesCommonGraphs => true;

    public string HowToRead(RunView run) =>
        "The error is 0% for a smallest cover, and 100% for all vertices. Δ is the largest degree.";

    public Figure Build(RunView run)
    {
        var cells = new List<Cell>();
        var common = Samples.ConvertAll(sample => run.Common(this, sample));
        foreach (var (row, id) in Algorithms.Index())
            foreach (var (column, graphs) in common.Index())
                if (graphs[id] is { } results)
                    cells.Add(new(row, column, Statistic.MeanError(results)));

        string[] Numbers(Cell cell) =>
            [Algorithms[cell.Row], Samples[cell.Column], cell.Error.Low.Short(), cell.Error.High.Short()];

        var data = new Grid(["algorithm", "sample", "error_mean_low", "error_mean_high"], [.. cells.Select(Numbers)]);
        bool isSparse = Samples.Count <= FewSamples && Algorithms.Count <= FewAlgorithms
            && Algorithms.All(id => id.Length <= ShortName) && cells.All(cell => cell.Error.Width == 0);
        return new(data, plot =>
        {
            foreach (var cell in cells)
                DrawBar(plot, cell, run.Palette[Algorithms[cell.Row]].Colour);
            foreach (var (row, id) in Algorithms.Index())
                plot.Label(WorstCase(id), -GuaranteeWidth / 2, -row, Alignment.MiddleCenter);
            NameColumns(plot, [.. Samples.Select(run.Label)]);
            plot.NameRows(Algorithms);
            plot.XLabel($"Mean {Drawing.ErrorName(Samples.SelectMany(run.Graphs))} (lower is better)");
            plot.YLabel("");
            plot.Axes.Left.FrameLineStyle.Width = 0;
            plot.Axes.Left.MajorTickStyle.Length = 0;
            plot.Axes.Bottom.Label.FontSize = 11;
            plot.HideGrid();
        })
        { Zoom = isSparse ? Figure.PhoneZoom : 1 };
    }

    private static string WorstCase(string id)
    {
        if (AlgorithmRegistry.Find(id)?.Guarantees is not { AtMost: { } bound } proven)
            return "none known";
        string most = bound.Text.Trim('(', ')');
        return proven.Reaches is null ? most : $"{proven.Reaches} to {most}";
    }

    private static void NameColumns(Plot plot, string[] samples)
    {
        double[] middles = [-GuaranteeWidth / 2, .. samples.Select((_, column) => column * ColumnWidth + 50)];
        string[] names = ["Guaranteed ratio", .. samples];
        plot.Axes.Bottom.SetTicks(middles, [.. names.Select(name => Drawing.Wrap(name, 8, breaksAtHyphens: true))]);
        plot.Axes.SetLimitsX(-GuaranteeWidth, samples.Length * ColumnWidth);
    }

    private static void DrawBar(Plot plot, Cell cell, Color colour)
    {
        double left = cell.Column * ColumnWidth, y = -cell.Row;
        void Fill(double length, Color fill)
        {
            var bar = plot.Add.Rectangle(left, left + length, y - HalfHeight, y + HalfHeight);
            bar.FillColor = fill;
            bar.LineWidth = 0;
        }

        Fill(100, Color.FromHex("#F0F0F0"));
        // The paler part is what an unproven optimum leaves open.
        Fill(cell.Error.High, colour.MixedWith(Colors.White, 0.75));
        Fill(cell.Error.Low, colour.MixedWith(Colors.White, 0.4));

        string text = cell.Error.ToText(0);
        if (cell.Error.High > LongestShortBar)
            plot.Label(text, left + cell.Error.High - 3, y, Alignment.MiddleRight);
        else
            plot.Label(text, left + cell.Error.High + 3, y, Alignment.MiddleLeft);
    }

    private sealed record Cell(int Row, int Column, Interval Error);
}
