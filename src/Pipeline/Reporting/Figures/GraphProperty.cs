using VcRepro.Engine.Generators;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>What a figure can plot against: a graph's size or density, or a parameter of its family.</summary>
internal static class GraphProperty
{
    public static double Of(GraphFacts graph, string name) => name switch
    {
        SweepFigure.Vertices => graph.Vertices,
        SweepFigure.Edges => graph.Edges,
        SweepFigure.Density => graph.Vertices < 2 ? 0 : 2.0 * graph.Edges / (graph.Vertices * (graph.Vertices - 1.0)),
        _ => graph.Arguments.Values[name],
    };

    public static string Label(IReadOnlyList<GraphFacts> graphs, string name)
    {
        if (SweepFigure.Measures.Contains(name))
            return name is SweepFigure.Density ? "Density: edges / pairs of vertices" : Drawing.Capitalised(name);
        var families = graphs.Select(graph => graph.Family).OfType<string>().Distinct().Select(GraphFamily.Get);
        var meanings = families.Select(family => family.Parameters.First(p => p.Name == name).Description).Distinct();
        return meanings.ToList() is [var only] ? $"{Drawing.Capitalised(only)}, {name}" : name;
    }
}
