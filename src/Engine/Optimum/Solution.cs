namespace VcRepro.Engine.Optimum;

/// <summary>The best vertex cover that a search found, and what it proved about the optimum.</summary>
public sealed class Solution
{
    internal Solution(bool[] inCover, int lower, OptimumSource source)
    {
        var cover = new List<int>(inCover.AsSpan().Count(true));
        for (int v = 0; v < inCover.Length; v++)
            if (inCover[v])
                cover.Add(v);
        Cover = cover.AsReadOnly();
        Bounds = new(lower, cover.Count, source);
    }

    /// <summary>The bounds on the optimum. The upper one is the size of <see cref="Cover"/>.</summary>
    public OptimumBounds Bounds { get; }

    /// <summary>The vertices of the cover, in ascending order.</summary>
    public IReadOnlyList<int> Cover { get; }
}
