using VcRepro.Engine.Graphs;
using VcRepro.Engine.Theory;
using Arguments = System.Collections.Generic.IReadOnlyDictionary<string, double>;

namespace VcRepro.Engine.Algorithms;

/// <summary>A multiple of the optimum, as it is written and as a function of the largest degree, Δ.</summary>
internal sealed record Ratio(string Text, Func<int, double> At)
{
    public static Ratio Two { get; } = new("2", _ => 2);

    public static Ratio Linear { get; } = new("Δ", delta => delta);

    public static Ratio Root { get; } = new("(√Δ/2 + 3/2)", delta => Math.Sqrt(delta) / 2 + 1.5);

    public static Ratio Harmonic { get; } =
        new("(1 + 1/2 + … + 1/Δ)", delta => Enumerable.Range(1, delta).Sum(i => 1.0 / i));
}

/// <summary>
/// Theorems about an algorithm. They are only ever compared with its trials, and never stand in for them.
/// </summary>
internal sealed record Guarantees
{
    /// <summary>No cover is larger than this many times the optimum.</summary>
    public Ratio? AtMost { get; init; }

    /// <summary>A ratio that some graphs are known to reach, where that is less than <see cref="AtMost"/>.</summary>
    public string? Reaches { get; init; }

    /// <summary>The expected size is at most this many times the optimum.</summary>
    public double MeanRatio { get; init; } = double.PositiveInfinity;

    public bool OptimalOnForests { get; init; }

    /// <summary>No vertex can be dropped from any of its covers.</summary>
    public bool Minimal { get; init; }

    /// <summary>The expected size, where a formula gives it for every graph.</summary>
    public Func<Graph, double>? ExpectedSize { get; init; }

    public PathFormula? OnPaths { get; init; }

    /// <summary>The expected size on K(a,a) with k leaves on every vertex, from a and k.</summary>
    public Func<int, int, double>? OnLeafyBipartite { get; init; }

    /// <summary>The bounds, in whole sentences.</summary>
    public string Text
    {
        get
        {
            List<string> bounds = [];
            if (Minimal)
                bounds.Add("minimal");
            if (OptimalOnForests)
                bounds.Add("optimal on forests");
            if (AtMost is not null)
                bounds.Add($"at most {AtMost.Text} · OPT");
            if (double.IsFinite(MeanRatio))
                bounds.Add(FormattableString.Invariant($"at most {MeanRatio} · OPT on average"));
            if (bounds is [])
                return "None is known to VcRepro.";
            if (bounds.Count > 1)
                bounds[^1] = $"and {bounds[^1]}";
            string list = string.Join(", ", bounds);
            string reached = Reaches is null ? "" : $" On some graphs it gives {Reaches} · OPT.";
            return $"{char.ToUpperInvariant(list[0])}{list[1..]}.{reached}";
        }
    }

    /// <summary>No cover of this graph is larger than this many times the optimum.</summary>
    public double WorstRatio(Graph graph) =>
        OptimalOnForests && graph.IsForest() ? 1 : AtMost?.At(graph.MaxDegree) ?? double.PositiveInfinity;

    /// <summary>The expected size on a generated graph, or null if no formula is known for its family.</summary>
    public double? ExactMean(string? family, Arguments arguments) => family switch
    {
        "path" => OnPaths?.Mean((int)arguments["n"]),
        "leafy-bipartite" => OnLeafyBipartite?.Invoke((int)arguments["a"], (int)arguments["k"]),
        _ => null,
    };
}
