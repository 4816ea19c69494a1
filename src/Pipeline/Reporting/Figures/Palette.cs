using ScottPlot;
using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>How one algorithm looks. Its marker and dashes tell it apart in black and white too.</summary>
internal sealed record Style(Color Colour, MarkerShape Marker, LinePattern Dashes);

/// <summary>
/// Gives each algorithm of a study a style of its own, which it keeps in every figure. The standard algorithms look the
/// same in every study. The colours are mostly Paul Tol's colour-blind-safe ones.
/// </summary>
internal sealed class Palette
{
    // The first eight are for AlgorithmRegistry.Standard. No two of these lists' lengths share a factor, so a pair of
    // marker and dashes returns only after 70 algorithms, and a whole style after 1,190.
    private static readonly string[] Colours =
    [
        "#117733", "#332288", "#DDCC77", "#88CCEE", "#999933", "#44AA99", "#CC6677", "#882255",
        "#EE7733", "#0077BB", "#000000", "#EE3377", "#AA4499", "#CC3311", "#33BBEE", "#888888", "#AA7744",
    ];

    private static readonly MarkerShape[] Markers =
    [
        MarkerShape.FilledCircle, MarkerShape.FilledSquare, MarkerShape.OpenTriangleUp, MarkerShape.OpenSquare,
        MarkerShape.FilledTriangleDown, MarkerShape.FilledDiamond, MarkerShape.OpenCircle, MarkerShape.Eks,
        MarkerShape.FilledTriangleUp, MarkerShape.OpenDiamond,
    ];

    private static readonly LinePattern[] Dashes =
    [
        new([7, 3], 0, "dash"), LinePattern.Solid, new([2, 2], 0, "dot"), new([7, 2, 2, 2], 0, "dash-dot"),
        new([4, 4], 0, "short dash"), new([13, 3], 0, "long dash"), new([7, 2, 2, 2, 2, 2], 0, "dash-dot-dot"),
    ];

    private readonly List<string> algorithms;

    public Palette(Study study)
    {
        var standard = AlgorithmRegistry.Standard.Select(algorithm => algorithm.Id);
        var programs = study.Programs.Select(program => program.Id);
        var shown = study.Items.OfType<FigureSpec>().SelectMany(figure => figure.AlgorithmIds);
        algorithms = [.. standard.Union(programs).Union(shown)];
    }

    public static Color Muted { get; } = Color.FromHex("#555555");

    public Style this[string algorithm] => Nth(algorithms.IndexOf(algorithm));

    public static Style Nth(int n) =>
        new(Color.FromHex(Colours[n % Colours.Length]), Markers[n % Markers.Length], Dashes[n % Dashes.Length]);
}
