namespace VcRepro.Engine.Graphs;

/// <summary>Sets of <see cref="Bits"/>, each in a row of <paramref name="words"/> words.</summary>
internal readonly struct BitMatrix(int rows, int words)
{
    private readonly ulong[] bits = new ulong[rows * words];

    public int Words => words;

    public ReadOnlySpan<ulong> AllRows => bits;

    public Span<ulong> this[int row] => bits.AsSpan(row * words, words);

    /// <summary>The adjacency matrix.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="words">Enough for a bit for each vertex.</param>
    /// <param name="order">If given, vertex i of the matrix is <c>order[i]</c> of the graph.</param>
    public static BitMatrix Of(Graph graph, int words, int[]? order = null)
    {
        var places = new int[graph.VertexCount];
        for (int i = 0; i < places.Length; i++)
            places[order?[i] ?? i] = i;
        var matrix = new BitMatrix(graph.VertexCount, words);
        for (int u = 0; u < places.Length; u++)
            foreach (int v in graph.Neighbours(u))
                matrix[places[v]].Flip(places[u]);
        return matrix;
    }
}
