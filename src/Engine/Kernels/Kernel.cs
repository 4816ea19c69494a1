using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Kernels;

/// <summary>Runs a block of trials on one graph, without allocating. One instance serves one thread.</summary>
internal abstract class Kernel : IDisposable
{
    public const int MaxTrials = 512;

    /// <summary>What is wrong with a cover of the last block, or null. A kernel may throw instead.</summary>
    public string? Fault { get; protected set; }

    /// <summary>The kernel's working memory, which is given back with it.</summary>
    protected Arena Memory { get; } = new();

    /// <summary>
    /// Runs one trial for each element of <paramref name="sizes"/>, checks its cover, and stores the size there.
    /// </summary>
    public abstract void Run(Rng rng, Span<int> sizes);

    /// <summary>Hands back the cover of the last trial, as one flag for each vertex.</summary>
    public abstract void CopyLastCover(Span<bool> cover);

    public void Dispose() => Memory.Dispose();
}
