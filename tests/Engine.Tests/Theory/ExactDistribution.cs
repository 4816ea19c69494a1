using System.Numerics;
using Fractions;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Tests.Theory;

/// <summary>
/// The exact law of an algorithm's cover size on a small graph, found by following every choice. It is written from the
/// definitions and shares no code with the algorithms, so each can test the other. O(n² 2ⁿ) operations on laws.
/// </summary>
/// <remarks>A set of vertices is a bit mask. A law is an array whose element k is the probability of size k.</remarks>
internal sealed class ExactDistribution(Graph graph)
{
    /// <summary>This also bounds the depth of the recursion.</summary>
    public const int MaxVertices = 16;

    private static readonly Fraction[] AlwaysZero = [Fraction.One];

    private static readonly OrderedDictionary<string, Func<ExactDistribution, int, Fraction[]>> Rules = new()
    {
        ["GIC"] = (d, all) => d.Follow(all, rest => d.SpareEach(d.OfLeastDegree(rest, within: rest), rest)),
        ["MDG"] = (d, all) => d.Follow(all, rest => d.TakeEach(d.OfGreatestDegree(rest, within: rest), rest)),
        ["SLL"] = (d, all) => d.Follow(all, rest => d.TakeEach(d.OfGreatestDegree(rest, within: all), rest)),
        ["SLR"] = (d, all) => d.Follow(all, rest => d.SpareEach(d.OfLeastDegree(rest, within: all), rest)),
        ["LL"] = (d, all) => d.Follow(all, rest => d.TakeEach(Members(rest), rest)),
        ["LR"] = (d, all) => d.Follow(all, rest => d.SpareEach(Members(rest), rest)),
        ["ED"] = (d, all) => d.Follow(all, d.TakeEachEdge),
        ["DFS"] = (d, all) => d.Search(all, entrances: all, Members),
        ["DFS-fixed"] = (d, all) => d.Search(all, entrances: all, set => Members(set).Take(1)),
    };

    private readonly int[] neighbours =
        [.. Enumerable.Range(0, graph.VertexCount).Select(v => graph.Neighbours(v).ToArray().Sum(w => 1 << w))];

    private readonly Dictionary<int, Fraction[]> followed = [];
    private readonly Dictionary<(int Vertex, int Component), Fraction[]> searched = [];

    /// <summary>The ids of the algorithms that it knows.</summary>
    public static IReadOnlyList<string> Algorithms => Rules.Keys;

    /// <summary>The probability of each size that can occur, in ascending order of size.</summary>
    /// <exception cref="InputException">The graph is too large, or the algorithm is unknown.</exception>
    public static IReadOnlyDictionary<int, Fraction> Of(Graph graph, string algorithmId)
    {
        if (!Rules.TryGetValue(algorithmId, out var rule))
            throw new InputException(
                $"no exact distribution for '{algorithmId}'; choose from {string.Join(", ", Algorithms)}");
        if (graph.VertexCount > MaxVertices)
            throw new InputException(
                $"an exact distribution needs at most {MaxVertices} vertices, not {graph.VertexCount}");

        var law = rule(new(graph), (1 << graph.VertexCount) - 1);
        return new SortedDictionary<int, Fraction>(law.Index().Where(size => !size.Item.IsZero).ToDictionary());
    }

    /// <summary>The expected size.</summary>
    public static Fraction Mean(Graph graph, string algorithmId) =>
        Of(graph, algorithmId).Aggregate(Fraction.Zero, (sum, size) => sum + size.Key * size.Value);

    // For the algorithms whose future depends only on which vertices are still undecided.
    private Fraction[] Follow(int rest, Func<int, IEnumerable<Step>> choices)
    {
        if (followed.TryGetValue(rest, out var known))
            return known;
        Fraction[] After(Step step) => Plus(step.Covered, Follow(step.Rest, choices));

        bool hasEdge = Members(rest).Any(v => Degree(v, rest) > 0);
        var law = hasEdge ? AnyOf(choices(rest).Select(After)) : AlwaysZero;
        followed[rest] = law;
        return law;
    }

    // Each step covers one of the candidates, if it still has an edge.
    private IEnumerable<Step> TakeEach(IEnumerable<int> candidates, int rest) =>
        candidates.Select(v => new Step(Covered: Math.Min(1, Degree(v, rest)), Rest: rest & ~(1 << v)));

    // Each step leaves one of the candidates out, and covers its neighbours.
    private IEnumerable<Step> SpareEach(IEnumerable<int> candidates, int rest) =>
        candidates.Select(v => new Step(Covered: Degree(v, rest), Rest: rest & ~(1 << v) & ~neighbours[v]));

    private IEnumerable<Step> TakeEachEdge(int rest) =>
        from u in Members(rest)
        from v in Members(neighbours[u] & rest)
        where u < v
        select new Step(2, rest & ~(1 << u) & ~(1 << v));

    // A depth-first search that enters a component of the unvisited vertices leaves only when it has seen all of it.
    // So the components are independent, and the stack need not be part of the state.
    private Fraction[] Search(int unvisited, int entrances, Func<int, IEnumerable<int>> candidates)
    {
        bool atRoots = BitOperations.PopCount((uint)unvisited) == graph.VertexCount;
        var law = AlwaysZero;
        foreach (int component in Components(unvisited))
        {
            var firsts = atRoots ? Members(component) : candidates(component & entrances);
            law = Sum(law, AnyOf(firsts.Select(v => Enter(v, component, candidates))));
        }
        return law;
    }

    private Fraction[] Enter(int v, int component, Func<int, IEnumerable<int>> candidates)
    {
        if (searched.TryGetValue((v, component), out var known))
            return known;
        int below = component & ~(1 << v);
        var law = below == 0 ? AlwaysZero : Plus(1, Search(below, neighbours[v], candidates));
        searched[(v, component)] = law;
        return law;
    }

    private IEnumerable<int> Components(int set)
    {
        while (set != 0)
        {
            int component = 1 << Members(set).First();
            int before = 0;
            while (component != before)
            {
                before = component;
                foreach (int v in Members(before))
                    component |= neighbours[v] & set;
            }
            yield return component;
            set &= ~component;
        }
    }

    private int Degree(int v, int within) => BitOperations.PopCount((uint)(neighbours[v] & within));

    private static IEnumerable<int> Members(int set)
    {
        for (; set != 0; set &= set - 1)
            yield return BitOperations.TrailingZeroCount(set);
    }

    private IEnumerable<int> OfGreatestDegree(int set, int within) => Best(set, v => Degree(v, within));

    private IEnumerable<int> OfLeastDegree(int set, int within) => Best(set, v => -Degree(v, within));

    private static IEnumerable<int> Best(int set, Func<int, int> score)
    {
        int best = Members(set).Max(score);
        return Members(set).Where(v => score(v) == best);
    }

    private static Fraction[] Plus(int constant, Fraction[] law) =>
        [.. Enumerable.Repeat(Fraction.Zero, constant), .. law];

    // The law of the sum of two independent sizes.
    private static Fraction[] Sum(Fraction[] one, Fraction[] other) =>
        Mix([.. one.Select((chance, size) => (chance, Plus(size, other)))]);

    // The law after a uniform choice among several.
    private static Fraction[] AnyOf(IEnumerable<Fraction[]> choices)
    {
        var laws = choices.ToArray();
        return Mix([.. laws.Select(law => (new Fraction(1, laws.Length), law))]);
    }

    private static Fraction[] Mix((Fraction Chance, Fraction[] Law)[] cases)
    {
        var mixed = Enumerable.Repeat(Fraction.Zero, cases.Max(one => one.Law.Length)).ToArray();
        foreach (var (chance, law) in cases)
            for (int size = 0; size < law.Length; size++)
                if (!law[size].IsZero)
                    mixed[size] += chance * law[size];
        return mixed;
    }

    private readonly record struct Step(int Covered, int Rest);
}
