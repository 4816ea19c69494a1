using System.Globalization;
using ScottPlot;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>A figure's numbers, which are saved beside it, and how to draw them.</summary>
internal sealed record Figure(Grid Data, Action<Plot> Draw)
{
    /// <summary>The size of its PNG file.</summary>
    public const int Width = 1280, Height = 880;

    public Legend? Legend { get; init; }

    public static Figure Of(FigureSpec spec, RunView run) => spec switch
    {
        HistogramFigure histogram => HistogramPlot.Of(histogram, run),
        MeanErrorFigure errors => MeanErrorPlot.Of(errors, run),
        BoxFigure boxes => ErrorBoxPlot.Of(boxes, run),
        SweepFigure sweep => SweepPlot.Of(sweep, run),
        ProfileFigure profile => ProfilePlot.Of(profile, run),
        ErrorTimeFigure times => ErrorTimePlot.Of(times, run),
        PathRatioFigure ratios => PathRatioPlot.Of(ratios, run),
        LeafyRatioFigure ratios => LeafyRatioPlot.Of(ratios, run),
        ErrorGridFigure grid => ErrorGridPlot.Of(grid, run),
        RanksFigure ranks => RanksPlot.Of(ranks, run),
        DrawingFigure drawing => GraphDrawing.Of(drawing, run),
        _ => throw new ArgumentOutOfRangeException(nameof(spec)),
    };

    /// <summary>A number for <see cref="Data"/>. One that is unknown leaves its cell empty.</summary>
    public static string Cell(double value) => double.IsNaN(value) ? "" : value.Short();

    /// <summary>For a number that may be too small for a fixed count of decimals.</summary>
    public static string Significant(double value, int digits) =>
        double.IsNaN(value) ? "" : value.ToString($"G{digits}", CultureInfo.InvariantCulture);

    public string ToCsv(string notes) => Csv.Write(
        [.. Data.Header, "note"],
        Data.Rows.Select((row, i) => (string[])[.. row, i == 0 ? notes : ""]));
}
