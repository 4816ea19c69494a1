using System.Text;
using ScottPlot;
using SkiaSharp;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>A figure that is laid out once, and then played back as SVG and as PNG.</summary>
internal sealed class Picture : IDisposable
{
    // The plot's own size, in the units of its fonts and lines. The PNG has up to two pixels for each.
    private const int PlotWidth = Figure.Width / 2, PlotHeight = 380;

    private static readonly TextBlock Title = new(Columns: 64, MostLines: 3, LineHeight: 38, Colors.Black);
    private static readonly TextBlock Notes = new(Columns: 112, MostLines: 12, LineHeight: 24, Palette.Muted);
    private static readonly Lazy<SKTypeface> Typeface = new(ChooseTypeface);
    private static readonly SKRect Bounds = SKRect.Create(PlotWidth, PlotHeight);

    private readonly SKPicture recording;

    public Picture(Figure figure)
    {
        string font = Typeface.Value.FamilyName;
        using var plot = new Plot();
        foreach (var axis in new IAxis[] { plot.Axes.Bottom, plot.Axes.Left })
        {
            axis.Label.FontSize = 13;
            axis.TickLabelStyle.FontSize = 11;
            axis.MinorTickStyle.Length = 0;
        }
        plot.Axes.Top.FrameLineStyle.Width = 0;
        plot.Axes.Right.FrameLineStyle.Width = 0;
        plot.Legend.FontSize = 11;
        plot.Legend.ShadowColor = Colors.Transparent;
        plot.FigureBackground.Color = Colors.Transparent;
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        // ScottPlot would draw everything a second time, in case the first had moved the axes.
        plot.RenderManager.RenderFinished += (_, _) => plot.RenderManager.EnableRendering = false;
        figure.Draw(plot);
        plot.Font.Set(font);

        using var recorder = new SKPictureRecorder();
        var canvas = recorder.BeginRecording(Bounds);
        float legendWidth = figure.Legend?.Draw(canvas, SKRect.Inflate(Bounds, 0, -12), Typeface.Value) ?? 0;
        plot.Render(canvas, PlotWidth - (int)legendWidth, PlotHeight);
        recording = recorder.EndRecording();
    }

    /// <summary>The plot alone, for a paper that sets its own caption.</summary>
    public string ToSvg()
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(Bounds, stream))
            canvas.DrawPicture(recording);
        return Svg.Tidy(Encoding.UTF8.GetString(stream.ToArray()));
    }

    /// <summary>The title and the notes are part of the picture, so that they travel with it.</summary>
    public byte[] ToPng(string title, IEnumerable<string> notes)
    {
        const int Margin = 12;
        string[] titleLines = Title.Lines(title);
        string[] noteLines = Notes.Lines(string.Join(' ', notes));
        float top = Margin + Title.LineHeight * titleLines.Length;
        float bottom = Figure.Height - Margin - Notes.LineHeight * noteLines.Length;

        using var surface = SKSurface.Create(
            new SKImageInfo(Figure.Width, Figure.Height, SKColorType.Rgb888x, SKAlphaType.Opaque));
        surface.Canvas.Clear(SKColors.White);
        Title.Draw(surface.Canvas, titleLines, Margin);
        Notes.Draw(surface.Canvas, noteLines, bottom);
        float scale = Math.Min(2, (bottom - top) / PlotHeight);
        surface.Canvas.Translate((Figure.Width - scale * PlotWidth) / 2, (top + bottom - scale * PlotHeight) / 2);
        surface.Canvas.Scale(scale);
        surface.Canvas.DrawPicture(recording);

        // Flat colours compress well with the simplest filter, and trying harder would take most of the time.
        using var pixels = surface.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, zLibLevel: 3));
        return png?.ToArray() ?? throw new IOException($"the figure '{title}' could not be encoded");
    }

    public void Dispose() => recording.Dispose();

    // ScottPlot would pick a serif face, and silently draws no text when there is none at all.
    private static SKTypeface ChooseTypeface()
    {
        string[] installed = [.. SKFontManager.Default.FontFamilies.Where(name => name is not "")];
        string[] preferred = ["DejaVu Sans", "Liberation Sans", "Arial", "Helvetica", "Noto Sans", "Segoe UI"];
        if (installed is [])
            Terminal.Warn(
                "no font is installed, so figures will have no text; install one, such as Debian's fonts-dejavu-core");
        Fonts.Default = preferred.Intersect(installed).Concat(installed).FirstOrDefault(Fonts.Default);
        return SKTypeface.FromFamilyName(Fonts.Default);
    }

    private sealed record TextBlock(int Columns, int MostLines, int LineHeight, Color Colour)
    {
        public string[] Lines(string text)
        {
            string[] lines = Drawing.Wrap(text, Columns).Split('\n', StringSplitOptions.RemoveEmptyEntries);
            return lines.Length <= MostLines ? lines : [.. lines[..(MostLines - 1)], "… (the report has the rest)"];
        }

        public void Draw(SKCanvas canvas, string[] lines, float top)
        {
            using var font = new SKFont(Typeface.Value, 0.8f * LineHeight);
            using var ink = new SKPaint { Color = Colour.ToSKColor(), IsAntialias = true };
            foreach (var (i, line) in lines.Index())
                canvas.DrawText(line, Figure.Width / 2, top + LineHeight * (i + 0.8f), SKTextAlign.Center, font, ink);
        }
    }
}
