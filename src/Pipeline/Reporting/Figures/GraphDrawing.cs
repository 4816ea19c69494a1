using System.ComponentModel;
using ScottPlot;
using VcRepro.Engine.Generators;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>Draws what a generator really returns.</summary>
[When("kind", "drawing")]
[Description("One generated graph, drawn in its layers if it has them, and otherwise on a circle.")]
internal sealed class GraphDrawing : FigureSpec, IKind<Figure>
{
    private const int MaxVertices = 200;

    public required FamilySpec Graph { get; init; }

    public Figure Build(RunView run)
    {
        var generated = SampleGraph.Generate(
            Graph.Generator, Graph.Combinations()[0], number: 1, run.Settings.GraphSeed);
        var graph = generated.Graph;
        var layers = generated.Layers;
        string NameOf(int v) => layers.FirstOrDefault(layer => Holds(layer, v)) is { } layer
            ? $"{layer.Name}.{v - layer.First + 1}"
            : (v + 1).Plain();
        Coordinates PlaceOf(int v) => layers is [] ? OnCircle(v, graph.VertexCount) : InLayer(v, layers);

        var rows = graph.Edges().Select(edge => new[] { NameOf(edge.U), NameOf(edge.V) });
        return new(new(["from", "to"], [.. rows]), plot =>
        {
            Coordinates[] places = [.. Enumerable.Range(0, graph.VertexCount).Select(PlaceOf)];
            foreach (var (u, v) in graph.Edges())
            {
                // An edge that skips a layer bends, or it could seem to end at a vertex that it passes.
                bool skips = layers is not [] && Math.Abs(places[u].Y - places[v].Y) * (layers.Count - 1) > 1.5;
                plot.Stroke(Palette.Muted, 1, skips ? Arc(places[u], places[v]) : [places[u], places[v]]);
            }
            plot.Add.Markers(places, MarkerShape.FilledCircle, 13, Colors.Black);
            foreach (var (row, layer) in layers.Index())
                plot.Label(layer.Name, -0.01, Height(row, layers.Count), Alignment.MiddleRight, size: 14);
            foreach (var axis in new IAxis[] { plot.Axes.Left, plot.Axes.Bottom })
                axis.IsVisible = false;
            plot.HideGrid();
            int longestName = layers.Select(layer => layer.Name.Length).Append(6).Max();
            plot.Axes.SetLimits(-0.03 - 0.018 * longestName, 1.06, -0.08, 1.06);
        });
    }

    internal override void Check(Study study)
    {
        var arguments = StudyCheck.RequireOneGraph(Graph);
        if (Graph.Generator.EstimateSize(arguments).Vertices > MaxVertices)
            throw Fault("graph", $"a drawing may have at most {MaxVertices} vertices");
    }

    private static Coordinates[] Arc(Coordinates a, Coordinates b)
    {
        const int Segments = 20;
        const double Bend = 0.045;
        return [.. Enumerable.Range(0, Segments + 1).Select(step => At((double)step / Segments))];

        Coordinates At(double t) => new(double.Lerp(a.X, b.X, t) + Bend * double.SinPi(t), double.Lerp(a.Y, b.Y, t));
    }

    private static bool Holds(Layer layer, int vertex) => layer.First <= vertex && vertex < layer.End;

    private static double Height(int row, int rows) => 1 - row / (rows - 1.0);

    private static Coordinates InLayer(int vertex, IReadOnlyList<Layer> layers)
    {
        var (row, layer) = layers.Index().First(pair => Holds(pair.Item, vertex));
        return new((vertex - layer.First + 0.5) / layer.Count, Height(row, layers.Count));
    }

    private static Coordinates OnCircle(int vertex, int count) =>
        new(0.46 + 0.36 * double.SinPi(2.0 * vertex / count), 0.5 + 0.5 * double.CosPi(2.0 * vertex / count));
}
