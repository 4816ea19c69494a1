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
    private readonly CoverChecker checker = new(graph);

    public override void Run(Rng rng, Span<int> sizes)
    {
        foreach (ref int size in sizes)
        {
            last.AsSpan().Clear();
            finder.Find(ref rng, last);
            checker.Add(last);
            size = last.AsSpan().Count(true);
        }
        checker.CheckWaiting();
    }

    public override void CopyLastCover(Span<bool> cover) => last.CopyTo(cover);
}
