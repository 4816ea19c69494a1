using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Generators;

/// <summary>A named way to build graphs from a few numbers.</summary>
public sealed class GraphFamily
{
    private const int MaxVertices = 50_000_000, MaxEdges = 100_000_000;

    // Each of these takes the arguments in the order of Parameters.
    private readonly Func<double[], Rng, GeneratedGraph> build;
    private readonly Func<double[], (double Vertices, double Edges)> size;
    private readonly Func<double[], string?>? conflict;

    private GraphFamily(
        string name, string description, FamilyParameter[] parameters, Func<double[], Rng, GeneratedGraph> build,
        Func<double[], (double, double)> size, Func<double[], string?>? conflict = null)
    {
        (Name, Description, Parameters) = (name, description, parameters.AsReadOnly());
        (this.build, this.size, this.conflict) = (build, size, conflict);
    }

    /// <summary>Every family.</summary>
    public static IReadOnlyList<GraphFamily> All { get; } =
    [
        new("path", "A path, numbered from one end to the other", [Whole("n", "vertices", 1)],
            (x, _) => ClassicGraphs.Path((int)x[0]), x => (x[0], x[0] - 1)),
        new("star", "One vertex joined to all the others", [Whole("n", "vertices, with the centre", 1)],
            (x, _) => ClassicGraphs.Star((int)x[0]), x => (x[0], x[0] - 1)),
        new("gnp", "An Erdős-Rényi graph: each pair is an edge with probability p",
            [Whole("n", "vertices", 1), new("p", "probability of each edge", 0, 1, IsInteger: false)],
            (x, rng) => ErdosRenyi.Generate((int)x[0], x[1], rng), x => (x[0], x[0] * (x[0] - 1) / 2 * x[1]))
        { IsRandom = true },
        new("tree", "A complete graph from which random non-bridge edges are deleted", [Whole("n", "vertices", 1)],
            (x, rng) => ReverseDeleteTree.Generate((int)x[0], rng), x => (x[0], x[0] - 1))
        { IsRandom = true },
        new("grid", "An a × b grid", [Whole("a", "rows", 1), Whole("b", "columns", 1)],
            (x, _) => ClassicGraphs.Grid((int)x[0], (int)x[1]), x => (x[0] * x[1], 2 * x[0] * x[1] - x[0] - x[1])),
        new("torus", "An a × b grid whose rows and columns wrap around; 1 × b is a cycle",
            [Whole("a", "rows", 1), Whole("b", "columns", 1)],
            (x, _) => ClassicGraphs.Torus((int)x[0], (int)x[1]),
            x => (x[0] * x[1], ClassicGraphs.TorusEdgeCount(x[0], x[1]))),
        new("hypercube", "The hypercube of dimension d", [Whole("d", "dimension", 1, max: 23)],
            (x, _) => ClassicGraphs.Hypercube((int)x[0]), x => (1 << (int)x[0], x[0] * (1 << (int)x[0]) / 2)),
        new("regular", "A random d-regular graph, nearly uniform", [Whole("n", "vertices", 1), Whole("d", "degree", 0)],
            (x, rng) => RandomRegular.Generate((int)x[0], (int)x[1], rng), x => (x[0], x[0] * x[1] / 2),
            x => RandomRegular.Problem((int)x[0], (int)x[1]))
        { IsRandom = true },
        new("complete-bipartite", "K(a,a), a trap for ED", [Whole("a", "vertices on each side", 1)],
            (x, _) => ClassicGraphs.CompleteBipartite((int)x[0]), x => (2 * x[0], x[0] * x[0])),
        ProW("prow", "ProW(n), a trap for SLL", modified: false, uLast: false),
        ProW("modified-prow", "Modified ProW(n), a trap for SLR", modified: true, uLast: false),
        ProW("prow-u-last", "ProW(n), with its layer U numbered last", modified: false, uLast: true),
        ProW("modified-prow-u-last", "Modified ProW(n), with its layer U numbered last", modified: true, uLast: true),
        new("avis-imamura", "Avis and Imamura's graph, a trap for GIC", [Whole("n", "dimension", 2)],
            (x, _) => Traps.AvisImamura((int)x[0]), x => (x[0] * (x[0] + 2), x[0] * x[0] * (x[0] + 1))),
        new("anti-mdg", "Modified Anti-MDG(n), a trap for MDG", [Whole("n", "dimension", 3, max: 10_000)],
            (x, _) => Traps.AntiMdg((int)x[0]), x => Traps.AntiMdgSize((int)x[0])),
        new("model-rb", "A Model RB graph with a planted optimum, like those of BHOSLIB",
            [Whole("cliques", "disjoint cliques", 2), Whole("size", "vertices in each clique", 2)],
            (x, rng) => ModelRb.Generate((int)x[0], (int)x[1], rng), x => ModelRb.Size(x[0], x[1]))
        { IsRandom = true },
        new("leafy-bipartite", "K(a,a) with k leaves on every vertex, on which LR can do worse than ED",
            [Whole("a", "vertices on each side", 1), Whole("k", "leaves on each of them", 1)],
            (x, _) => Traps.LeafyBipartite((int)x[0], (int)x[1]), x => Traps.LeafyBipartiteSize(x[0], x[1])),
        new("regular-bipartite", "A random d-regular bipartite graph, a trap for LR",
            [Whole("n", "vertices, half on each side", 2), Whole("d", "degree", 1)],
            (x, rng) => RandomRegular.Bipartite((int)x[0], (int)x[1], rng), x => (x[0], x[0] * x[1] / 2),
            x => RandomRegular.BipartiteProblem((int)x[0], (int)x[1]))
        { IsRandom = true },
    ];

    /// <summary>The name used in specs and commands, such as <c>gnp</c>.</summary>
    public string Name { get; }

    /// <summary>What its graphs are, in a line.</summary>
    public string Description { get; }

    /// <summary>The numbers it needs. All are required.</summary>
    public IReadOnlyList<FamilyParameter> Parameters { get; }

    /// <summary>Whether the seed matters.</summary>
    public bool IsRandom { get; private init; }

    /// <summary>The family with this name, in any letter case.</summary>
    /// <exception cref="InputException">There is none. The message lists the choices.</exception>
    public static GraphFamily Get(string name) =>
        All.FirstOrDefault(family => family.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"unknown family '{name}'; choose from {string.Join(", ", All)}");

    /// <summary>Builds a graph. The same arguments and seed give the same graph on every platform.</summary>
    /// <param name="arguments">A value for each of <see cref="Parameters"/>, by name.</param>
    /// <param name="seed">The source of every choice.</param>
    /// <exception cref="InputException">
    /// The arguments describe no graph, or one with more than 50 million vertices or 100 million edges.
    /// </exception>
    public GeneratedGraph Generate(IReadOnlyDictionary<string, double> arguments, ulong seed) =>
        Problem(arguments) is { } problem
            ? throw new InputException(problem)
            : build(InOrder(arguments), new Rng(Rng.Derive(seed, Name)));

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>Why these arguments cannot be used, or null if they can. Builds nothing.</summary>
    internal string? Problem(IReadOnlyDictionary<string, double> arguments)
    {
        var names = Parameters.Select(parameter => parameter.Name);
        if (arguments.Keys.Except(names).FirstOrDefault() is { } unknown)
            return $"{Name} has no parameter '{unknown}'; choose from {string.Join(", ", names)}";
        if (Parameters.FirstOrDefault(parameter => !arguments.ContainsKey(parameter.Name)) is { } missing)
            return $"{Name} needs {missing.Name} ({missing.Description})";

        var values = InOrder(arguments);
        string? problem =
            Parameters.Zip(values, (parameter, value) => parameter.Problem(value)).OfType<string>().FirstOrDefault()
            ?? conflict?.Invoke(values)
            ?? Excess(size(values).Vertices, MaxVertices, "vertices")
            ?? Excess(size(values).Edges, MaxEdges, "edges");
        return problem is null ? null : $"{Name}: {problem}";
    }

    /// <summary>The size for usable arguments: exact, or the expectation where the number of edges is random.</summary>
    internal (long Vertices, long Edges) EstimateSize(IReadOnlyDictionary<string, double> arguments)
    {
        var (vertices, edges) = size(InOrder(arguments));
        return ((long)vertices, (long)Math.Round(edges));
    }

    private double[] InOrder(IReadOnlyDictionary<string, double> arguments) =>
        [.. Parameters.Select(parameter => arguments[parameter.Name])];

    private static string? Excess(double count, int limit, string noun) =>
        count <= limit ? null
        : FormattableString.Invariant($"the graph would have {count:N0} {noun}; the limit is {limit:N0}");

    private static GraphFamily ProW(string name, string description, bool modified, bool uLast) => new(
        name, description, [Whole("n", "dimension", 2)],
        (x, _) => Traps.ProW((int)x[0], modified, uLast), x => Traps.ProWSize(x[0], modified));

    private static FamilyParameter Whole(string name, string description, int min, int max = MaxVertices) =>
        new(name, description, min, max, IsInteger: true);
}
