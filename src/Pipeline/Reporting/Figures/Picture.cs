using System.Text;
using ScottPlot;
using SkiaSharp;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>A figure that is laid out once, and then played back as SVG, PDF and PNG.</summary>
internal sealed class Picture : IDisposable
{
    // The plot's own size, in the units of its fonts and lines. The PNG has up to two pixels for each.
    private const int PlotWidth = Figure.Width / 2, PlotHeight = 380;

    private static readonly TextBlock Title = new(Columns: 64, MostLines: 3, LineHeight: 38, Colors.Black);
    private static readonly TextBlock Notes = new(Columns: 112, MostLines: 12, LineHeight: 24, Palette.Muted);
    private static readonly TextBlock Caveat = new(Columns: 100, MostLines: 2, LineHeight: 14, Colors.DarkRed);
    private static readonly SKRect Bounds = SKRect.Create(PlotWidth, PlotHeight);

    private readonly SKPicture recording;

    /// <param name="figure">What to draw.</param>
    /// <param name="caveat">What a reader must know even without a caption. It is written below the plot.</param>
    public Picture(Figure figure, string caveat = "")
    {
        Fonts.DefaultFontStyle = Typefaces.Bundled;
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
        ChooseTickFont(plot.Axes.Bottom);

        string[] caveatLines = Caveat.Lines(caveat);
        int height = PlotHeight - Caveat.LineHeight * caveatLines.Length;
        using var recorder = new SKPictureRecorder();
        var canvas = recorder.BeginRecording(Bounds);
        float legendWidth = figure.Legend?.Draw(canvas, SKRect.Inflate(Bounds, 0, -12)) ?? 0;
        using (new SKAutoCanvasRestore(canvas))
        {
            canvas.Scale(figure.Zoom);
            plot.Render(canvas, (int)((PlotWidth - (int)legendWidth) / figure.Zoom), (int)(height / figure.Zoom));
        }
        Caveat.Draw(canvas, caveatLines, PlotWidth, top: height);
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

    /// <summary>As the SVG, but with its font inside. It has no date, so every run writes the same bytes.</summary>
    public byte[] ToPdf()
    {
        using var stream = new MemoryStream();
        using (var document = SKDocument.CreatePdf(stream))
        {
            document.BeginPage(PlotWidth, PlotHeight).DrawPicture(recording);
            document.Close();
        }
        return stream.ToArray();
    }

    /// <summary>The title and the notes are part of the picture, so that they travel with it.</summary>
    public byte[] ToPng(string title, string notes)
    {
        const int Margin = 12;
        string[] titleLines = Title.Lines(title);
        string[] noteLines = Notes.Lines(notes);
        float top = Margin + Title.LineHeight * titleLines.Length;
        float bottom = Figure.Height - Margin - Notes.LineHeight * noteLines.Length;

        using var surface = SKSurface.Create(
            new SKImageInfo(Figure.Width, Figure.Height, SKColorType.Rgb888x, SKAlphaType.Opaque));
        surface.Canvas.Clear(SKColors.White);
        Title.Draw(surface.Canvas, titleLines, Figure.Width, Margin);
        Notes.Draw(surface.Canvas, noteLines, Figure.Width, bottom);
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

    // These ticks may be samples' titles, in any script. All other text in a plot is ours, or an id.
    private static void ChooseTickFont(IAxis axis)
    {
        if (axis.TickGenerator is not ScottPlot.TickGenerators.NumericManual named)
            return;
        using var paint = Paint.NewDisposablePaint();
        axis.RegenerateTicks(PlotWidth, paint);
        string labels = string.Join(' ', named.Ticks.Select(tick => tick.Label));
        axis.TickLabelStyle.Font = Typefaces.For(Escape.OneLine(labels));
    }

    private sealed record TextBlock(int Columns, int MostLines, int LineHeight, Color Colour)
    {
        public string[] Lines(string text)
        {
            string[] lines = Drawing.Wrap(text, Columns).Split('\n', StringSplitOptions.RemoveEmptyEntries);
            return lines.Length <= MostLines ? lines : [.. lines[..(MostLines - 1)], "… (the report has the rest)"];
        }

        public void Draw(SKCanvas canvas, string[] lines, float width, float top)
        {
            using var ink = new SKPaint { Color = Colour.ToSKColor(), IsAntialias = true };
            foreach (var (i, line) in lines.Index())
            {
                using var font = Typefaces.Font(line, 0.8f * LineHeight);
                // Some scripts have wide characters, and no spaces at which to break a line.
                font.Size *= Math.Min(1, 0.98f * width / font.MeasureText(line));
                canvas.DrawText(line, width / 2, top + LineHeight * (i + 0.8f), SKTextAlign.Center, font, ink);
            }
        }
    }
}
