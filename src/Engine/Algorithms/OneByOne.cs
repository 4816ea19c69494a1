using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Algorithms;

/// <summary>
/// Runs the readable version, for algorithms and graphs that have nothing faster, and checks every cover.
/// </summary>
internal sealed class OneByOne(Graph graph, ICoverFinder finder) : Kernel
{
    private readonly bool[] last = new bool[graph.VertexCount];

    public override void Run(Rng rng, Span<int> sizes)
    {
        foreach (ref int size in sizes)
        {
            Array.Clear(last);
            finder.Find(ref rng, last);
            InvalidCoverException.ThrowIfNotCover(graph, last);
            size = last.AsSpan().Count(true);
        }
    }

    public override void CopyLastCover(Span<bool> cover) => last.CopyTo(cover);
}
