namespace VcRepro.Engine.Optimum;

/// <summary>How the bounds on an optimum were obtained.</summary>
public enum OptimumSource
{
    /// <summary>Not computed: the bounds are trivial.</summary>
    None,

    /// <summary>A theorem about the graph's family.</summary>
    Formula,

    /// <summary>A cover hidden by the construction, which also rules out a smaller one.</summary>
    Planted,

    /// <summary>A maximum matching of a bipartite graph (Kőnig's theorem).</summary>
    Matching,

    /// <summary>Reductions and search.</summary>
    Search,

    /// <summary>The user's word: an optimum, or a best known size that meets a proven lower bound.</summary>
    Stated,

    /// <summary>The upper bound is the smallest cover known to the user or found here. It may not be optimal.</summary>
    BestKnown,
}

/// <summary>An interval that holds the size of a minimum vertex cover. It is one number only when proven.</summary>
/// <param name="Lower">No cover is smaller.</param>
/// <param name="Upper">Some cover is this small.</param>
/// <param name="Source">Where the bounds come from.</param>
public readonly record struct OptimumBounds(int Lower, int Upper, OptimumSource Source)
{
    /// <summary>Whether the bounds meet.</summary>
    public bool IsProven => Lower == Upper;

    internal static OptimumBounds Exactly(int size, OptimumSource source) => new(size, size, source);
}
