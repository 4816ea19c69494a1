using System.ComponentModel;
using ScottPlot;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>Mean size over the optimum on paths: simulated, exact and in the limit.</summary>
[When("kind", "path-ratio")]
[Description("The ratio to the optimum against n on a sample of paths, with the exact values and limits.")]
internal sealed class PathRatioPlot : SampleFigure, IKind<Figure>
{
    public required List<string> Algorithms { get; init; }

    internal override IReadOnlyList<string> AlgorithmIds => Algorithms;

    public string HowToRead(RunView run) => "Dots are simulated, solid lines exact, and dashed lines the limits.";

    public Figure Build(RunView run)
    {
        var points = new List<Point>();
        foreach (string id in Algorithms)
            points.AddRange(run.Results[Sample, id].Where(r => r.HasTrials).Select(PointOf).OrderBy(p => p.N));
        var rows = points.Select(
            p => new[] { p.Id, p.N.Plain(), p.Simulated.Short(), p.Exact.Short(), Limit(p.Id).Short() });
        var names = Algorithms.OrderByDescending(Limit)
            .Select(id => ($"{id} → {Statistic.OnPaths(id).LimitText}", StyleOf(id)));

        return new(new(["algorithm", "n", "simulated", "exact", "limit"], [.. rows]), plot =>
        {
            var scale = Scale.Log(run.Graphs(Sample).Select(graph => (double)graph.Vertices));
            scale.Apply(plot.Axes.Bottom, "Vertices on the path, n");
            var across = plot.Axes.Bottom;
            var dashed = new Style(Palette.Muted, MarkerShape.None, new([6, 6], 0, "limit"));
            foreach (double limit in Algorithms.Select(Limit).Distinct())
                plot.Curve(dashed, [new(across.Min, limit), new(across.Max, limit)], width: 1);
            foreach (var curve in points.GroupBy(point => point.Id))
            {
                var style = StyleOf(curve.Key);
                plot.Curve(style, curve.Select(point => new Coordinates(scale.Place(point.N), point.Exact)));
                plot.Marks(style, curve.Select(point => new Coordinates(scale.Place(point.N), point.Simulated)));
            }
            var heights = points.SelectMany(p => new[] { p.Simulated, p.Exact, Limit(p.Id) });
            Scale.Linear(heights).Apply(plot.Axes.Left, "Mean size / optimum");
            plot.HideGrid();
        })
        { Legend = new(names) };

        // Dashes are for the limits here.
        Style StyleOf(string id) => run.Palette[id] with { Dashes = LinePattern.Solid };
    }

    internal override void Check(Study study) => StudyCheck.RequirePaths(this, study);

    private static double Limit(string id) => Statistic.OnPaths(id).Limit;

    private static Point PointOf(Result result) =>
        new(result.Algorithm, result.Graph.Vertices, Statistic.SimulatedRatio(result), Statistic.ExactRatio(result));

    private sealed record Point(string Id, int N, double Simulated, double Exact);
}
