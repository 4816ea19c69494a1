using System.Globalization;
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
        _ => Parameter(graph, name),
    };

    public static string Label(IReadOnlyList<GraphFacts> graphs, string name)
    {
        if (SweepFigure.Measures.Contains(name))
            return name is SweepFigure.Density ? "Density: edges / pairs of vertices" : Drawing.Capitalised(name);
        var families = graphs.Select(graph => graph.Family).OfType<string>().Distinct().Select(GraphFamily.Get);
        var meanings = families.Select(family => family.Parameters.First(p => p.Name == name).Description).Distinct();
        return meanings.ToList() is [var only] ? $"{Drawing.Capitalised(only)}, {name}" : name;
    }

    // Stored results have the parameters only in a generated graph's name, such as "gnp n=20 p=0.1 #3".
    private static double Parameter(GraphFacts graph, string name)
    {
        string key = $" {name}=";
        int start = graph.Name.IndexOf(key, StringComparison.Ordinal) + key.Length;
        string value = graph.Name[start..].Split(' ')[0];
        return double.Parse(value, CultureInfo.InvariantCulture);
    }
}
