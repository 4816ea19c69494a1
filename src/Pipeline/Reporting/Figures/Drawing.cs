using ScottPlot;
using ScottPlot.DataSources;
using ScottPlot.Plottables;
using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>The marks that figures share.</summary>
internal static class Drawing
{
    public const float LineWidth = 1.5f, MarkerSize = 7;
    private const int NameColumns = 24;

    /// <summary>An SVG has no caption, so its axis must say when errors are not against optima.</summary>
    public static string ErrorName(IEnumerable<GraphFacts> graphs) =>
        graphs.Any(graph => graph.Optimum.Source is OptimumSource.BestKnown)
            ? "% error against best known"
            : "percentage of error";

    public static string ErrorLabel(IEnumerable<GraphFacts> graphs) =>
        $"{Capitalised(ErrorName(graphs))} (lower is better)";

    /// <summary>A sentence for the notes, if any of these graphs' errors is only known to lie in a range.</summary>
    public static string? IfOpen(IEnumerable<GraphFacts> graphs, string sentence) =>
        graphs.Any(graph => graph.HasErrorRanges) ? sentence : null;

    public static string? OpenRange(IEnumerable<GraphFacts> graphs, string mark) =>
        IfOpen(graphs, $"{mark} spans what an unproven optimum leaves open.");

    public static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    public static void Curve(this Plot plot, Style style, IEnumerable<Coordinates> points, float width = LineWidth)
    {
        var line = new DashedLine([.. points]) { Color = style.Colour, LineWidth = width, LinePattern = style.Dashes };
        plot.Add.Plottable(line);
    }

    public static void Marks(this Plot plot, Style style, IEnumerable<Coordinates> points, float size = MarkerSize)
    {
        var marks = plot.Add.ScatterPoints(points.ToArray(), style.Colour);
        marks.MarkerShape = style.Marker;
        marks.MarkerSize = size;
        marks.MarkerLineWidth = LineWidth;
    }

    public static void Stroke(this Plot plot, Color colour, float width, params Coordinates[] points) =>
        plot.Add.ScatterLine(points, colour).LineWidth = width;

    /// <summary>A value that is known only to lie in a range: an upright bar, with a marker at each end.</summary>
    public static void RangeBar(this Plot plot, Style style, double x, Interval range, float size = MarkerSize)
    {
        Coordinates[] ends = [new(x, range.Low), new(x, range.High)];
        plot.Stroke(style.Colour, LineWidth, ends);
        plot.Marks(style, ends.Distinct(), size);
    }

    public static void Label(this Plot plot, string text, double x, double y, Alignment alignment, float size = 11)
    {
        var label = plot.Add.Text(text, x, y);
        label.LabelFontSize = size;
        label.LabelAlignment = alignment;
        label.LabelFontColor = Colors.Black;
    }

    /// <summary>Names the rows y = 0, −1, −2, … of a figure that has one for each algorithm.</summary>
    public static void NameRows(this Plot plot, IReadOnlyList<string> names)
    {
        plot.Axes.Left.SetTicks([.. names.Select((_, row) => (double)-row)], [.. names.Select(Broken)]);
        plot.Axes.SetLimitsY(0.4 - Math.Max(1, names.Count), 0.6);
        plot.YLabel("Algorithm");
    }

    /// <summary>Breaks text into lines at spaces, but not inside "n = 100".</summary>
    public static string Wrap(string text, int columns, bool breaksAtHyphens = false)
    {
        string spaced = Escape.OneLine(text).Replace(" = ", "\u00A0=\u00A0");
        if (breaksAtHyphens && spaced.Length > columns)
            spaced = spaced.Replace("-", "- ");
        var lines = new List<string>();
        foreach (string word in spaced.Split(' '))
            if (lines is [.., var last] && last.Length + word.Length < columns)
                lines[^1] = breaksAtHyphens && last.EndsWith('-') ? last + word : $"{last} {word}";
            else
                lines.Add(word);
        return string.Join('\n', lines);
    }

    /// <summary>Breaks an id, which has no spaces and may be long enough to squeeze the axes out.</summary>
    public static string Broken(string name) =>
        string.Join('\n', name.Chunk(NameColumns).Select(line => new string(line)));

    // ScottPlot leaves the dashes on its paint, and Skia then complains of each marker that it writes to an SVG.
    private sealed class DashedLine(Coordinates[] points) : Scatter(new ScatterSourceCoordinatesArray(points))
    {
        public override void Render(RenderPack rp)
        {
            MarkerSize = 0;
            base.Render(rp);
            rp.Paint.SKPathEffect = null!;
        }
    }
}
