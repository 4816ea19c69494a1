using VcRepro.Engine.Statistics;
using Arguments = System.Collections.Generic.IReadOnlyDictionary<string, double>;

namespace VcRepro.Engine.Generators;

/// <summary>A named way to build graphs from a few numbers.</summary>
public sealed class GraphFamily
{
    private const int MaxVertices = 50_000_000, MaxEdges = 100_000_000;

    private readonly Func<Arguments, Rng, GeneratedGraph> build;
    private readonly Func<Arguments, (double Vertices, double Edges)> size;
    private readonly Func<Arguments, string?>? conflict;

    private GraphFamily(
        string name, string description, FamilyParameter[] parameters, Func<Arguments, Rng, GeneratedGraph> build,
        Func<Arguments, (double, double)> size, Func<Arguments, string?>? conflict = null)
    {
        Name = name;
        Description = description;
        Parameters = parameters.AsReadOnly();
        this.build = build;
        this.size = size;
        this.conflict = conflict;
    }

    /// <summary>Every family.</summary>
    public static IReadOnlyList<GraphFamily> All { get; } =
    [
        new("path", "A path, numbered from one end to the other", [Whole("n", "vertices", 1)],
            build: (x, _) => ClassicGraphs.Path((int)x["n"]),
            size: x => (x["n"], x["n"] - 1)),
        new("star", "One vertex joined to all the others", [Whole("n", "vertices, with the centre", 1)],
            build: (x, _) => ClassicGraphs.Star((int)x["n"]),
            size: x => (x["n"], x["n"] - 1)),
        new("gnp", "An Erdős-Rényi graph: each pair is an edge with probability p",
            [Whole("n", "vertices", 1), new("p", "probability of each edge", 0, 1, IsInteger: false)],
            build: (x, rng) => ErdosRenyi.Generate((int)x["n"], x["p"], rng),
            size: x => (x["n"], x["n"] * (x["n"] - 1) / 2 * x["p"]))
        { IsRandom = true },
        new("tree", "A complete graph from which random non-bridge edges are deleted", [Whole("n", "vertices", 1)],
            build: (x, rng) => ReverseDeleteTree.Generate((int)x["n"], rng),
            size: x => (x["n"], x["n"] - 1))
        { IsRandom = true },
        new("grid", "An a × b grid", [Whole("a", "rows", 1), Whole("b", "columns", 1)],
            build: (x, _) => ClassicGraphs.Grid((int)x["a"], (int)x["b"]),
            size: x => (x["a"] * x["b"], 2 * x["a"] * x["b"] - x["a"] - x["b"])),
        new("torus", "An a × b grid whose rows and columns wrap around; 1 × b is a cycle",
            [Whole("a", "rows", 1), Whole("b", "columns", 1)],
            build: (x, _) => ClassicGraphs.Torus((int)x["a"], (int)x["b"]),
            size: x => (x["a"] * x["b"], ClassicGraphs.TorusEdgeCount(x["a"], x["b"]))),
        new("hypercube", "The hypercube of dimension d", [Whole("d", "dimension", 1, max: 23)],
            build: (x, _) => ClassicGraphs.Hypercube((int)x["d"]),
            size: x => ClassicGraphs.HypercubeSize((int)x["d"])),
        new("regular", "A random d-regular graph, nearly uniform", [Whole("n", "vertices", 1), Whole("d", "degree", 0)],
            build: (x, rng) => RandomRegular.Generate((int)x["n"], (int)x["d"], rng),
            size: x => (x["n"], x["n"] * x["d"] / 2),
            conflict: x => RandomRegular.Problem((int)x["n"], (int)x["d"]))
        { IsRandom = true },
        new("complete-bipartite", "K(a,a), a trap for ED", [Whole("a", "vertices on each side", 1)],
            build: (x, _) => ClassicGraphs.CompleteBipartite((int)x["a"]),
            size: x => (2 * x["a"], x["a"] * x["a"])),
        ProW("prow", "ProW(n), a trap for SLL", modified: false, uLast: false),
        ProW("modified-prow", "Modified ProW(n), a trap for SLR", modified: true, uLast: false),
        ProW("prow-u-last", "ProW(n), with its layer U numbered last", modified: false, uLast: true),
        ProW("modified-prow-u-last", "Modified ProW(n), with its layer U numbered last", modified: true, uLast: true),
        new("avis-imamura", "Avis and Imamura's graph, a trap for GIC", [Whole("n", "dimension", 2)],
            build: (x, _) => Traps.AvisImamura((int)x["n"]),
            size: x => Traps.AvisImamuraSize(x["n"])),
        new("anti-mdg", "Modified Anti-MDG(n), a trap for MDG", [Whole("n", "dimension", 3, max: 10_000)],
            build: (x, _) => Traps.AntiMdg((int)x["n"]),
            size: x => Traps.AntiMdgSize((int)x["n"])),
        new("model-rb", "A Model RB graph with a planted optimum, like those of BHOSLIB",
            [Whole("cliques", "disjoint cliques", 2), Whole("size", "vertices in each clique", 2)],
            build: (x, rng) => ModelRb.Generate((int)x["cliques"], (int)x["size"], rng),
            size: x => ModelRb.Size(x["cliques"], x["size"]))
        { IsRandom = true },
        new("leafy-bipartite", "K(a,a) with k leaves on every vertex, on which LR can do worse than ED",
            [Whole("a", "vertices on each side", 1), Whole("k", "leaves on each of them", 1)],
            build: (x, _) => Traps.LeafyBipartite((int)x["a"], (int)x["k"]),
            size: x => Traps.LeafyBipartiteSize(x["a"], x["k"])),
        new("regular-bipartite", "A random d-regular bipartite graph, a trap for LR",
            [Whole("n", "vertices, half on each side", 2), Whole("d", "degree", 1)],
            build: (x, rng) => RandomRegular.Bipartite((int)x["n"], (int)x["d"], rng),
            size: x => (x["n"], x["n"] * x["d"] / 2),
            conflict: x => RandomRegular.BipartiteProblem((int)x["n"], (int)x["d"]))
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
    public GeneratedGraph Generate(Arguments arguments, ulong seed) => WithArguments(arguments)(seed);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>Checks the arguments once, for graphs from any number of seeds.</summary>
    internal Func<ulong, GeneratedGraph> WithArguments(Arguments arguments)
    {
        if (Problem(arguments) is { } problem)
            throw new InputException(problem);
        return seed => build(arguments, new Rng(Rng.Derive(seed, Name)));
    }

    /// <summary>Why these arguments cannot be used, or null if they can. Builds nothing.</summary>
    internal string? Problem(Arguments arguments)
    {
        var names = Parameters.Select(parameter => parameter.Name);
        if (arguments.Keys.Except(names).FirstOrDefault() is { } unknown)
            return $"{Name} has no parameter '{unknown}'; choose from {string.Join(", ", names)}";
        if (Parameters.FirstOrDefault(parameter => !arguments.ContainsKey(parameter.Name)) is { } missing)
            return $"{Name} needs {missing.Name} ({missing.Description})";

        string? problem =
            Parameters.Select(each => each.Problem(arguments[each.Name])).OfType<string>().FirstOrDefault()
            ?? conflict?.Invoke(arguments)
            ?? Excess(size(arguments).Vertices, MaxVertices, "vertices")
            ?? Excess(size(arguments).Edges, MaxEdges, "edges");
        return problem is null ? null : $"{Name}: {problem}";
    }

    /// <summary>The size for usable arguments: exact, or the expectation where the number of edges is random.</summary>
    internal (long Vertices, long Edges) EstimateSize(Arguments arguments)
    {
        var (vertices, edges) = size(arguments);
        return ((long)vertices, (long)Math.Round(edges));
    }

    private static string? Excess(double count, int limit, string noun) =>
        count <= limit ? null
        : FormattableString.Invariant($"the graph would have {count:N0} {noun}; the limit is {limit:N0}");

    private static GraphFamily ProW(string name, string description, bool modified, bool uLast) => new(
        name, description, [Whole("n", "dimension", 2)],
        build: (x, _) => Traps.ProW((int)x["n"], modified, uLast),
        size: x => Traps.ProWSize(x["n"], modified));

    private static FamilyParameter Whole(string name, string description, int min, int max = MaxVertices) =>
        new(name, description, min, max, IsInteger: true);
}
