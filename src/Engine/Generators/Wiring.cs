using System.Runtime.InteropServices;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Generators;

/// <summary>The edges of a graph under construction.</summary>
internal sealed class Wiring(int capacity = 0)
{
    private readonly List<Edge> edges = new(capacity);

    public void Join(int u, int v) => edges.Add(new(u, v));

    /// <summary>Joins a vertex to <paramref name="count"/> consecutive ones.</summary>
    public void Fan(int vertex, int first, int count)
    {
        for (int i = 0; i < count; i++)
            Join(vertex, first + i);
    }

    public void Complete(Layer one, Layer other)
    {
        for (int v = one.First; v < one.End; v++)
            Fan(v, other.First, other.Count);
    }

    /// <summary>
    /// Joins each owner to the next <paramref name="each"/> of the owned. With one each, this is a matching.
    /// </summary>
    public void Deal(Layer owners, Layer owned, int each)
    {
        for (int i = 0; i < owners.Count; i++)
            Fan(owners.First + i, owned.First + i * each, each);
    }

    public Graph ToGraph(int vertexCount) => Graph.FromEdges(vertexCount, CollectionsMarshal.AsSpan(edges));
}
