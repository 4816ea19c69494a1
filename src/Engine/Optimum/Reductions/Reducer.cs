using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Optimum;

/// <summary>
/// Shrinks a graph by rules that keep a minimum cover within reach: domination (which includes degree one), funnels
/// (which include the folding of degree two) and the linear relaxation.
/// </summary>
internal sealed class Reducer(Graph original, Budget budget)
{
    // The local rules cost up to the square of the degree, so they start only from vertices of low degree.
    private const int MaxDegree = 64;

    // On a huge graph the relaxation could use up the whole budget and leave none for local search.
    private const long RelaxationSteps = 300_000_000;

    private readonly EditableGraph graph = new(original, budget);
    private readonly bool[] taken = new bool[original.VertexCount], isPending = new bool[original.VertexCount];
    private readonly Queue<int> pending = [];
    private readonly Stack<(int Vertex, int Outlet, int[] Clique)> funnels = [];

    /// <summary>The optimum of the original graph, less that of the reduced one.</summary>
    public int Offset { get; private set; }

    /// <summary>Returns the components that the rules leave, or only some of them if the budget is spent.</summary>
    public List<Component> Reduce()
    {
        for (int v = 0; v < graph.VertexCount; v++)
            Revisit(v);
        ApplyLocalRules();
        long end = budget.Steps + RelaxationSteps;
        while (true)
        {
            int before = Offset;
            var components = graph.Components().ConvertAll(component => Relax(component, end));
            if (Offset == before)
                return components;
            ApplyLocalRules();
        }
    }

    /// <summary>Turns a cover of the reduced graph into one of the original, larger by <see cref="Offset"/>.</summary>
    public bool[] Lift(IEnumerable<int> reducedCover)
    {
        bool[] cover = [.. taken];
        foreach (int v in reducedCover)
            cover[v] = true;
        foreach (var (vertex, outlet, clique) in funnels)
        {
            bool holdsClique = Array.TrueForAll(clique, v => cover[v]);
            cover[holdsClique ? outlet : vertex] = true;
        }
        return cover;
    }

    // Some minimum cover holds every vertex of value 1 in the relaxation (Nemhauser and Trotter, 1975).
    // Returns the component as it was, with a lower bound.
    private Component Relax(Component component, long end)
    {
        int[] vertices = component.Vertices;
        var matching = new Matching(component.Graph, Enumerable.Range(0, vertices.Length), budget, end);
        if (matching.IsMaximum)
            for (int v = 0; v < vertices.Length; v++)
                if (matching.CoversLeft(v) && matching.CoversRight(v))
                    Take(vertices[v]);
        return component with { Lower = (matching.Size + 1) / 2 };
    }

    private void ApplyLocalRules()
    {
        while (!budget.IsSpent && pending.TryDequeue(out int v))
        {
            isPending[v] = false;
            if (graph.Degree(v) is 0 or > MaxDegree)
                continue;
            if (FindDominator(v) is int dominator)
                Take(dominator);
            else
                BypassFunnel(v);
        }
    }

    // A neighbour that is adjacent to all the vertex's other neighbours is in some minimum cover.
    private int? FindDominator(int vertex)
    {
        var neighbours = graph.Neighbours(vertex);
        foreach (int u in neighbours)
            if (graph.Degree(u) >= neighbours.Length && FindNonNeighbour(u, neighbours) is null)
                return u;
        return null;
    }

    // If all the vertex's neighbours but one, its outlet, form a clique, then some minimum cover leaves out the vertex
    // or the outlet. So it holds the clique or the outlet's neighbours, and joining those two sets keeps that choice.
    private void BypassFunnel(int vertex)
    {
        // Nothing dominates the vertex, so an outlet is adjacent to none of the clique: it is one of these two.
        var neighbours = graph.Neighbours(vertex);
        int first = neighbours[0];
        int second = FindNonNeighbour(first, neighbours)!.Value;

        // When both will do, moving the edges of the smaller keeps a long run of folds from being quadratic.
        if (graph.Degree(second) < graph.Degree(first))
            (first, second) = (second, first);
        bool firstWillDo = IsCliqueWithout(first, neighbours);
        if (!firstWillDo && !IsCliqueWithout(second, neighbours))
            return;
        int outlet = firstWillDo ? first : second;
        if (GainsEdges(neighbours.Length - 1, graph.Degree(outlet) - 1))
            return;

        var beyond = graph.Remove(outlet);
        int[] clique = [.. graph.Remove(vertex)];
        foreach (int u in beyond)
            if (u != vertex)
            {
                Revisit(u);
                foreach (int v in clique)
                    graph.AddEdge(u, v);
            }
        foreach (int v in clique)
            Revisit(v);
        funnels.Push((vertex, outlet, clique));
        Offset++;

        static bool GainsEdges(long oneSide, long otherSide) => oneSide * otherSide > oneSide + otherSide + 1;
    }

    private bool IsCliqueWithout(int excluded, ReadOnlySpan<int> vertices)
    {
        for (int i = 0; i < vertices.Length; i++)
            foreach (int earlier in vertices[..i])
                if (vertices[i] != excluded && earlier != excluded && !graph.HasEdge(vertices[i], earlier))
                    return false;
        return true;
    }

    private int? FindNonNeighbour(int vertex, ReadOnlySpan<int> others)
    {
        foreach (int other in others)
            if (other != vertex && !graph.HasEdge(vertex, other))
                return other;
        return null;
    }

    private void Take(int vertex)
    {
        taken[vertex] = true;
        Offset++;
        foreach (int neighbour in graph.Remove(vertex))
            Revisit(neighbour);
    }

    private void Revisit(int vertex)
    {
        if (!isPending[vertex])
            pending.Enqueue(vertex);
        isPending[vertex] = true;
    }
}
