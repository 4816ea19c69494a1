using VcRepro.Engine.Formats;
using VcRepro.Engine.Generators;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Optimum;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Planning;

/// <summary>
/// A graph of a sample. Vertices with a loop are in every cover, so they are left out of <paramref name="Graph"/> and
/// added to each size. Until the optimum is known, <paramref name="Facts"/> holds trivial bounds.
/// </summary>
internal sealed record SampleGraph(Graph Graph, GraphFacts Facts)
{
    public int Forced => Facts.Vertices - Graph.VertexCount;

    public bool NeedsOptimum => Facts.Optimum is { Source: OptimumSource.None, IsProven: false };

    public static SampleGraph From(GraphDocument document, string file)
    {
        string name = document.Position == 0 ? file : $"{file}#{document.Position}";
        var (whole, graph) = (document.Graph, document.WithoutLoopedVertices().Graph);
        var fingerprint = graph == whole
            ? whole.Fingerprint
            : Checksum.Of($"{whole.Fingerprint} {string.Join(' ', document.Loops)}");
        return new SampleGraph(graph, new(name, fingerprint, whole.VertexCount, whole.EdgeCount, default))
            .WithOptimum(OptimumSolver.Trivial(graph));
    }

    public static SampleGraph From(
        GraphFamily family, IReadOnlyDictionary<string, double> arguments, int number, ulong graphSeed)
    {
        var generated = Generate(family, arguments, number, graphSeed);
        var (graph, law) = (generated.Graph, Describe(family, arguments));
        var optimum = generated.Optimum ?? OptimumSolver.Trivial(graph);
        string name = family.IsRandom ? $"{law} #{number}" : law;
        return new(graph, new(name, graph.Fingerprint, graph.VertexCount, graph.EdgeCount, optimum)
        {
            Family = family.Name,
            Law = family.IsRandom ? law : null,
        });
    }

    /// <summary>The graph depends on these arguments alone, and not on its place in a spec.</summary>
    public static GeneratedGraph Generate(
        GraphFamily family, IReadOnlyDictionary<string, double> arguments, int number, ulong graphSeed) =>
        family.Generate(arguments, Rng.Derive(graphSeed, $"{Describe(family, arguments)} #{number}"));

    public static SampleGraph StandIn(FamilySpec spec, int number, ulong graphSeed)
    {
        var instance = From(spec.Generator, spec.Combinations()[0], number, graphSeed);
        return instance with { Facts = instance.Facts with { StandIn = true } };
    }

    /// <param name="optimum">Bounds for <see cref="Graph"/>, without the forced vertices.</param>
    public SampleGraph WithOptimum(OptimumBounds optimum)
    {
        var whole = optimum with { Lower = optimum.Lower + Forced, Upper = optimum.Upper + Forced };
        return this with { Facts = Facts with { Optimum = whole } };
    }

    private static string Describe(GraphFamily family, IReadOnlyDictionary<string, double> arguments)
    {
        var values = family.Parameters.Select(p => FormattableString.Invariant($"{p.Name}={arguments[p.Name]}"));
        return string.Join(' ', values.Prepend(family.Name));
    }
}
