using System.Globalization;
using ScottPlot;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>A figure's numbers, which are saved beside it, and how to draw them.</summary>
internal sealed record Figure(Grid Data, Action<Plot> Draw)
{
    /// <summary>The size of its PNG file.</summary>
    public const int Width = 1280, Height = 880;

    /// <summary>The zoom at which the smallest text has 10 pixels on a screen that is 390 wide.</summary>
    public const float PhoneZoom = 1.6f;

    public Legend? Legend { get; init; }

    /// <summary>What a reader must know even without a caption.</summary>
    public string? Caveat { get; init; }

    /// <summary>How much larger than usual its text and marks are. A sparse figure can so be read on a phone.</summary>
    public float Zoom { get; init; } = 1;

    /// <summary>How many of the data's last columns follow the note, which once was the last.</summary>
    public int ColumnsAfterNote { get; init; }

    public static Figure Of(FigureSpec spec, RunView run) => ((IKind<Figure>)spec).Build(run);

    /// <summary>A number for <see cref="Data"/>. One that is unknown leaves its cell empty.</summary>
    public static string Cell(double value) => double.IsNaN(value) ? "" : value.Short();

    /// <summary>For a number that may be too small for a fixed count of decimals.</summary>
    public static string Significant(double value, int digits) =>
        double.IsNaN(value) ? "" : value.ToString($"G{digits}", CultureInfo.InvariantCulture);

    public string ToCsv(string notes) => Data.ToCsv(notes, ColumnsAfterNote);
}
