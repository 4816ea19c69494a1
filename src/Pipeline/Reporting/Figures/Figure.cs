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

    public static Figure Of(FigureSpec spec, RunView run) => ((IKind<Figure>)spec).Build(run);

    /// <summary>A number for <see cref="Data"/>. One that is unknown leaves its cell empty.</summary>
    public static string Cell(double value) => double.IsNaN(value) ? "" : value.Short();

    /// <summary>For a number that may be too small for a fixed count of decimals.</summary>
    public static string Significant(double value, int digits) =>
        double.IsNaN(value) ? "" : value.ToString($"G{digits}", CultureInfo.InvariantCulture);
}
