using VcRepro.Engine.Formats;
using VcRepro.Engine.Generators;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Optimum;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Planning;

internal readonly record struct GraphSize(int VertexCount, int EdgeCount)
{
    public static GraphSize Of(Graph graph) => new(graph.VertexCount, graph.EdgeCount);
}

/// <summary>
/// A graph of a sample. A study may have more graphs than fit in memory, so this keeps what is known of the graph, and
/// a way to get it back. Vertices with a loop are in every cover, so algorithms run on the graph without them.
/// </summary>
/// <param name="Facts">Of the whole graph. Until the optimum is known, its bounds are trivial.</param>
/// <param name="Fingerprint">Of the graph that algorithms run on.</param>
/// <param name="Size">Of that graph too.</param>
/// <param name="Build">Generates or reads that graph again.</param>
internal sealed record SampleGraph(GraphFacts Facts, UInt128 Fingerprint, GraphSize Size, Func<Graph> Build)
{
    /// <summary>The file that <see cref="Build"/> reads, if it holds other graphs too.</summary>
    public PlannedFile? SharedFile { get; init; }

    /// <summary>Gives what its file says, if that has loops or names the vertices otherwise than 1 to n.</summary>
    public Func<GraphDocument>? Document { get; init; }

    public int LoopedVertices => Facts.Vertices - Size.VertexCount;

    /// <summary>Its set gives the optimum, which spares it the solver. That size is filled in later.</summary>
    public bool HasStatedOptimum { get; init; }

    public bool NeedsOptimum => !HasStatedOptimum && Facts.Optimum is { Source: OptimumSource.None, IsProven: false };

    /// <summary>This one holds on to its graph.</summary>
    public static SampleGraph From(GraphDocument document, string file)
    {
        string name = document.Position == 0 ? file : $"{file}#{document.Position}";
        var whole = document.Graph;
        var graph = document.WithoutLoopedVertices().Graph;
        var fingerprint = graph == whole
            ? whole.Fingerprint
            : Checksum.Of($"{whole.Fingerprint} {string.Join(' ', document.Loops)}");
        var facts = new GraphFacts(name, fingerprint, whole.VertexCount, whole.EdgeCount, default);
        var read = new SampleGraph(facts, graph.Fingerprint, GraphSize.Of(graph), () => graph)
        {
            Document = document is { IsNumbered: true, Loops: [] } ? null : Holding(document),
        };
        return read.WithOptimum(OptimumSolver.Trivial(graph));

        // A closure of its own, so that the other one does not keep the document alive.
        static Func<GraphDocument> Holding(GraphDocument document) => () => document;
    }

    /// <summary>The graphs that a family gives for one choice of its parameters, by their number from 1.</summary>
    public static Func<int, SampleGraph> Series(
        GraphFamily family, IReadOnlyDictionary<string, double> arguments, ulong graphSeed)
    {
        var values = InFamilysOrder(family, arguments);
        string law = Describe(family, arguments);
        var generate = family.WithArguments(arguments);
        GeneratedGraph Numbered(int number) => generate(SeedOf(law, number, graphSeed));

        return number =>
        {
            var generated = Numbered(number);
            var graph = generated.Graph;
            var optimum = generated.Optimum ?? OptimumSolver.Trivial(graph);
            string name = family.IsRandom ? $"{law} #{number}" : law;
            var facts = new GraphFacts(name, graph.Fingerprint, graph.VertexCount, graph.EdgeCount, optimum)
            {
                Family = family.Name,
                Arguments = values,
                Law = family.IsRandom ? law : null,
            };
            return new(facts, graph.Fingerprint, GraphSize.Of(graph), () => Numbered(number).Graph);
        };
    }

    public static GeneratedGraph Generate(
        GraphFamily family, IReadOnlyDictionary<string, double> arguments, int number, ulong graphSeed) =>
        family.Generate(arguments, SeedOf(Describe(family, arguments), number, graphSeed));

    public static SampleGraph StandIn(FamilySpec spec, int number, ulong graphSeed)
    {
        var generated = Series(spec.Generator, spec.Combinations()[0], graphSeed)(number);
        return generated with { Facts = generated.Facts with { StandIn = true } };
    }

    /// <param name="optimum">Bounds for the graph without its looped vertices.</param>
    public SampleGraph WithOptimum(OptimumBounds optimum)
    {
        var whole = optimum with { Lower = optimum.Lower + LoopedVertices, Upper = optimum.Upper + LoopedVertices };
        return this with { Facts = Facts with { Optimum = whole } };
    }

    /// <summary>The command that writes this graph, or null if it came from a file.</summary>
    public string? GeneratingCommand(ulong graphSeed)
    {
        if (Facts.Family is null)
            return null;
        string seed = Facts.Law is null ? "" : $" --seed {SeedOf(Facts.Name, graphSeed)}";
        return $"vcrepro generate {Facts.Law ?? Facts.Name}{seed}";
    }

    // The graph depends on these alone, and not on its place in a spec.
    private static ulong SeedOf(string law, int number, ulong graphSeed) => SeedOf($"{law} #{number}", graphSeed);

    private static ulong SeedOf(string name, ulong graphSeed) => Rng.Derive(graphSeed, name);

    private static string Describe(GraphFamily family, IReadOnlyDictionary<string, double> arguments) =>
        $"{family.Name} {InFamilysOrder(family, arguments).Text}";

    private static FamilyArguments InFamilysOrder(GraphFamily family, IReadOnlyDictionary<string, double> arguments) =>
        new(family.Parameters.ToDictionary(parameter => parameter.Name, parameter => arguments[parameter.Name]));
}
