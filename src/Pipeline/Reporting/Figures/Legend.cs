using ScottPlot;
using SkiaSharp;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>
/// Names a figure's styles, in a column to the right of its axes. ScottPlot's own legend loses its dashes in SVG, and
/// has no room for a long list.
/// </summary>
internal sealed class Legend(IEnumerable<(string Name, Style Style)> entries, bool withLines = true)
{
    private const float FontSize = 11, LineHeight = 1.45f * FontSize, Gap = 6;

    private readonly List<(string[] Lines, Style Style)> rows =
        [.. entries.Select(entry => (Drawing.Broken(entry.Name).Split('\n'), entry.Style))];

    private float SymbolWidth => withLines ? 38 : 12;

    /// <summary>Draws at the right edge of an area, shrunk to fit its height, and returns the width taken.</summary>
    public float Draw(SKCanvas canvas, SKRect area)
    {
        using var ink = new SKPaint { Color = SKColors.Black, IsAntialias = true };
        string[] lines = [.. rows.SelectMany(row => row.Lines)];
        using var font = Typefaces.Font(string.Concat(lines), FontSize);
        float width = SymbolWidth + 2 * Gap + lines.Select(line => font.MeasureText(line)).DefaultIfEmpty().Max();
        float scale = Math.Min(1, area.Height / (lines.Length * LineHeight));

        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Translate(area.Right - scale * width, area.Top);
        canvas.Scale(scale);
        float middle = LineHeight / 2;
        foreach (var row in rows)
        {
            DrawSymbol(canvas, row.Style, middle);
            foreach (string line in row.Lines)
            {
                canvas.DrawText(line, SymbolWidth + Gap, middle + 0.36f * FontSize, SKTextAlign.Left, font, ink);
                middle += LineHeight;
            }
        }
        return scale * width;
    }

    private void DrawSymbol(SKCanvas canvas, Style style, float y)
    {
        using Paint linePaint = Paint.NewDisposablePaint(), markerPaint = Paint.NewDisposablePaint();
        var line = new LineStyle { Color = style.Colour, Width = Drawing.LineWidth, Pattern = style.Dashes };
        if (withLines)
            ScottPlot.Drawing.DrawLines(canvas, linePaint, [new Pixel(0, y), new Pixel(SymbolWidth, y)], line);
        var marker = new MarkerStyle(style.Marker, Drawing.MarkerSize, style.Colour) { LineWidth = Drawing.LineWidth };
        ScottPlot.Drawing.DrawMarker(canvas, markerPaint, new Pixel(SymbolWidth / 2, y), marker);
    }
}
