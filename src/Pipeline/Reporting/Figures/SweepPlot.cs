using System.ComponentModel;
using ScottPlot;
using VcRepro.Engine.Generators;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>Mean error against the graphs' size or density, or a parameter of their family.</summary>
[When("kind", "sweep")]
[Description("Each algorithm's mean percentage of error, with its 95% band, against a property of the graphs.")]
internal sealed class SweepPlot : SweepFigure, IKind<Figure>
{
    // Values are merged when there are too many to draw. A parameter's were chosen by the user, so more of them stay.
    private const int MostParameterValues = 200, MostMeasuredValues = 30, MergedPoints = 20, FewestMerged = 5;
    private const int MostMarkers = 25;
    private const double BandOpacity = 0.18;

    private const string Failures = "The legend counts solved graphs. A ringed point is over only those that all "
        + "algorithms shown there finished, and a curve has a gap where its algorithm is not shown.";

    // It looks for them point by point, and says so itself.
    internal override bool UsesCommonGraphs => false;

    public string HowToRead(RunView run)
    {
        var graphs = run.Graphs(Sample);
        string band = graphs.Any(graph => graph.Law is not null)
            ? "A band is the mean's 95% interval, over trials and the draw of graphs."
            : "A band is the mean's 95% interval on these very graphs: it covers trial noise only.";
        bool hasLoneGraph = graphs.CountBy(graph => graph.Law ?? "").Any(law => law is { Key: not "", Value: 1 });
        return Names.Sentences(
            band,
            hasLoneGraph ? "A lone random graph has none." : null,
            MergesValues(X, graphs) ? $"Each point merges neighbouring values of {X}, and stands at their mean." : null,
            Drawing.OpenRange(graphs, "A bar"),
            Algorithms.TrueForAll(id => run.Results.IsComplete(Sample, id)) ? null : Failures);
    }

    public bool HasSomethingToShow(RunView run) => HasMoreValues(X, run.Graphs(Sample), than: 2);

    public Figure Build(RunView run)
    {
        var graphs = run.Graphs(Sample);
        var groups = Groups(X, graphs);
        var field = run.Field(this, Sample);
        var common = groups.ConvertAll(group => new CommonGraphs(field.ConvertAll(group.Pick)));
        Curve CurveOf(string id) => new(id, [.. groups.Zip(common, (group, own) => PointOf(group, own[id]))]);

        var curves = Algorithms.ConvertAll(CurveOf);
        var data = new Grid(
            ["algorithm", X, "graphs", "error_mean_low", "error_mean_high", "band_low", "band_high"],
            [.. curves.SelectMany(curve => curve.Points.Select(point => Row(curve.Id, point)))]);
        var topDown = curves.OrderByDescending(curve => curve.Points[^1].Mean.High);
        string NameOf(string id)
        {
            int finished = CommonGraphs.Finished(run.Results[Sample, id]);
            return finished == graphs.Count ? id : $"{id} ({finished}/{graphs.Count})";
        }

        return new(data, plot =>
        {
            var scale = Scale.Suiting(groups.Select(group => group.X));
            foreach (var curve in curves)
                DrawBand(plot, run.Palette[curve.Id], scale, curve.Points);
            foreach (var (i, curve) in curves.Index())
            {
                // Bars at the same x stand side by side.
                double gap = Math.Min(0.012, 0.08 / curves.Count) * scale.Width;
                double shift = (i - (curves.Count - 1) / 2.0) * gap;
                DrawMeans(plot, run.Palette[curve.Id], scale, curve.Points, shift);
            }
            var points = curves.SelectMany(curve => curve.Points);
            var heights = points.SelectMany(p => new[] { p.Band.Low, p.Mean.Low, p.Mean.High, p.Band.High });
            scale.Apply(plot.Axes.Bottom, AxisLabel(graphs, X));
            Scale.Linear(heights).Apply(plot.Axes.Left, $"Mean {Drawing.ErrorName(graphs)}");
        })
        {
            Legend = new(topDown.Select(curve => (NameOf(curve.Id), run.Palette[curve.Id]))),
            Caveat = common.TrueForAll(own => own.IsWhole) ? null : Failures,
        };
    }

    internal override void Check(Study study)
    {
        static List<string> ParametersOf(GraphsSpec entry) =>
            entry is FamilySpec family ? [.. family.Generator.Parameters.Select(parameter => parameter.Name)] : [];

        var graphs = study.Sample(Sample).Graphs;
        var parameters = graphs.Select(ParametersOf).Aggregate((shared, next) => [.. shared.Intersect(next)]);
        StudyCheck.RequireKnown(this, "x", [X], [.. parameters, .. Measures], "x");
    }

    private static bool MergesValues(string x, IReadOnlyList<GraphFacts> graphs) =>
        HasMoreValues(x, graphs, than: Measures.Contains(x) ? MostMeasuredValues : MostParameterValues);

    private static bool HasMoreValues(string x, IReadOnlyList<GraphFacts> graphs, int than) =>
        graphs.DistinctBy(graph => ValueOf(graph, x)).Skip(than).Any();

    private static double ValueOf(GraphFacts graph, string name) => name switch
    {
        Vertices => graph.Vertices,
        Edges => graph.Edges,
        Density => graph.Vertices < 2 ? 0 : 2.0 * graph.Edges / (graph.Vertices * (graph.Vertices - 1.0)),
        _ => graph.Arguments.Values[name],
    };

    private static string AxisLabel(IReadOnlyList<GraphFacts> graphs, string name)
    {
        if (Measures.Contains(name))
            return name is Density ? "Density: edges / pairs of vertices" : Drawing.Capitalised(name);
        var families = graphs.Select(graph => graph.Family).OfType<string>().Distinct().Select(GraphFamily.Get);
        var meanings = families.Select(family => family.Parameters.First(p => p.Name == name).Description).Distinct();
        return meanings.ToList() is [var only] ? $"{Drawing.Capitalised(only)}, {name}" : name;
    }

    private static List<Group> Groups(string x, IReadOnlyList<GraphFacts> graphs)
    {
        double[] values = [.. graphs.Select(graph => ValueOf(graph, x))];
        var byValue = Enumerable.Range(0, graphs.Count).GroupBy(i => values[i]).OrderBy(same => same.Key).ToList();
        if (!MergesValues(x, graphs))
            return [.. byValue.Select(same => new Group(same.Key, [.. same]))];

        int points = Math.Min(MergedPoints, byValue.Count / FewestMerged);
        var groups = new List<Group>();
        for (int point = 0; point < points; point++)
        {
            int from = point * byValue.Count / points;
            int to = (point + 1) * byValue.Count / points;
            int[] members = [.. byValue[from..to].SelectMany(same => same)];
            groups.Add(new(members.Average(i => values[i]), members));
        }
        return groups;
    }

    private static Point PointOf(Group group, Result[]? results)
    {
        if (results is null)
            return new(group.X, Graphs: 0, Mean: double.NaN, Band: double.NaN);
        return new(group.X, results.Length, Statistic.MeanError(results), ErrorBand.Of(results))
        {
            IsPartial = results.Length < group.Members.Length,
        };
    }

    private static string[] Row(string id, Point point) =>
    [
        id, Figure.Significant(point.X, digits: 10), point.Graphs.Plain(),
        Figure.Cell(point.Mean.Low), Figure.Cell(point.Mean.High),
        Figure.Cell(point.Band.Low), Figure.Cell(point.Band.High),
    ];

    private static void DrawBand(Plot plot, Style style, Scale scale, Point[] points)
    {
        foreach (var stretch in Stretches(points, point => point.IsProven && point.HasBand))
        {
            var lower = stretch.Select(point => new Coordinates(scale.Place(point.X), point.Band.Low));
            var upper = stretch.Select(point => new Coordinates(scale.Place(point.X), point.Band.High));
            var band = plot.Add.Polygon([.. lower, .. upper.Reverse()]);
            band.FillColor = style.Colour.WithAlpha(BandOpacity);
            // A band of one point has no area.
            band.LineColor = band.FillColor;
            band.LineWidth = stretch.Count == 1 ? 9 : 0;
        }
    }

    private static void DrawMeans(Plot plot, Style style, Scale scale, Point[] points, double shift)
    {
        int markEvery = 1 + (points.Length - 1) / MostMarkers;
        foreach (var stretch in Stretches(points, point => point.IsProven))
        {
            var places = stretch.ConvertAll(point => new Coordinates(scale.Place(point.X), point.Mean.Low));
            plot.Curve(style, places);
            plot.Marks(style, places.Where((_, i) => i % markEvery == 0));
        }
        // The bands of ranges are so wide that, joined up, they would cover everything else.
        foreach (var point in points.Where(point => !point.IsProven && point.Graphs > 0))
        {
            double x = scale.Place(point.X) + shift;
            if (point.HasBand)
                plot.Stroke(style.Colour.WithAlpha(BandOpacity), 5, new(x, point.Band.Low), new(x, point.Band.High));
            plot.RangeBar(style, x, point.Mean, size: 5);
        }
        foreach (var point in points.Where(point => point.IsPartial))
            plot.Add.Marker(scale.Place(point.X), point.Mean.High, MarkerShape.OpenCircle, size: 15, style.Colour);
    }

    // The longest runs of consecutive points that pass.
    private static IEnumerable<List<Point>> Stretches(Point[] points, Func<Point, bool> passes)
    {
        List<List<Point>> stretches = [[]];
        foreach (var point in points)
            if (passes(point))
                stretches[^1].Add(point);
            else
                stretches.Add([]);
        return stretches.Where(stretch => stretch is not []);
    }

    /// <summary>The graphs behind one point, by their places in the sample.</summary>
    private sealed record Group(double X, int[] Members)
    {
        public Result[] Pick(Result[] all) => Array.ConvertAll(Members, i => all[i]);
    }

    private sealed record Point(double X, int Graphs, Interval Mean, Interval Band)
    {
        /// <summary>Whether failures left it only some of its graphs.</summary>
        public bool IsPartial { get; init; }

        public bool IsProven => Mean.Low == Mean.High;

        public bool HasBand => !double.IsNaN(Band.Low);
    }

    private sealed record Curve(string Id, Point[] Points);
}
