namespace VcRepro.Engine.Optimum;

/// <summary>The statement that a vertex is chosen for an independent set, or that it is barred from it.</summary>
/// <param name="Index">From 0 to 2n − 1.</param>
internal readonly record struct Literal(int Index)
{
    public int Vertex => Index >> 1;

    public bool IsChoice => (Index & 1) == 0;

    public Literal Opposite => new(Index ^ 1);

    public static Literal Chosen(int vertex) => new(2 * vertex);

    public static Literal Barred(int vertex) => new(2 * vertex + 1);
}
