using System.Runtime.CompilerServices;

namespace VcRepro.Engine.Graphs;

/// <summary>Sets of vertices, held as one flag for each vertex.</summary>
/// <remarks>
/// In a sparse graph, most of a loop over neighbours is spent on wrongly guessing where it ends. So a list of one to
/// four is read without a loop: its two ends and its two middles are all of it.
/// </remarks>
internal static class VertexSet
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasAll(this ReadOnlySpan<bool> set, ReadOnlySpan<int> vertices)
    {
        int last = vertices.Length - 1;
        if (last is >= 0 and < 4)
            return set[vertices[0]] & set[vertices[last >> 1]] & set[vertices[(last + 1) >> 1]] & set[vertices[last]];
        foreach (int vertex in vertices)
            if (!set[vertex])
                return false;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddAll(this Span<bool> set, ReadOnlySpan<int> vertices)
    {
        int last = vertices.Length - 1;
        if (last is >= 0 and < 4)
        {
            set[vertices[0]] = true;
            set[vertices[last >> 1]] = true;
            set[vertices[(last + 1) >> 1]] = true;
            set[vertices[last]] = true;
            return;
        }
        foreach (int vertex in vertices)
            set[vertex] = true;
    }
}
