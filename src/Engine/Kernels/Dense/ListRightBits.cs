using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Kernels.Dense;

/// <summary>
/// LR and SLR on an adjacency matrix. Reading from the right, covered vertices are passed over, so the next one that
/// stays out is uniform among the undecided ones, or on a sorted list among those of least degree. In a dense graph a
/// few such steps decide every vertex, and the rest of the list is never drawn.
/// </summary>
internal sealed unsafe class ListRightBits : LockstepKernel
{
    private readonly BitRows sets;

    // For each vertex, itself with its neighbours, and the vertices that tie with it in the list.
    private readonly ulong* rows, ties;
    private readonly ulong* everyone;

    // For each trial.
    private readonly ulong* allUndecided;
    private readonly Vector512<ushort>* tallies;

    public ListRightBits(Graph graph, bool sorted) : base(graph)
    {
        // Numbered by increasing degree, so that the lowest undecided vertex tells whose turn it is.
        int vertices = VertexCount;
        Original = [.. Enumerable.Range(0, vertices).OrderBy(graph.Degree)];
        sets = new(vertices);
        int stride = sets.Stride;
        rows = Memory.Copy(BitMatrix.Of(graph, stride, Original).AllRows);
        ties = Memory.Take<ulong>(vertices * stride);
        everyone = Memory.Take<ulong>(stride);
        allUndecided = Memory.Take<ulong>(Together * stride);
        tallies = BitRows.Tallies(Memory);
        for (int v = 0; v < vertices; v++)
        {
            everyone[v / 64] |= 1UL << v;
            rows[v * stride + v / 64] |= 1UL << v;
        }
        foreach (var tied in Enumerable.Range(0, vertices).GroupBy(v => sorted ? graph.Degree(Original[v]) : 0))
        {
            ulong* set = ties + tied.First() * stride;
            foreach (int v in tied)
                set[v / 64] |= 1UL << v;
            foreach (int v in tied)
                new Span<ulong>(set, stride).CopyTo(new(ties + v * stride, stride));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void RunTogether()
    {
        var sets = this.sets;
        int stride = sets.Stride;
        ulong** tied = stackalloc ulong*[Together];
        new Span<byte>(Covered, VertexCount * Together).Fill(1);
        for (int t = 0; t < Together; t++)
            new Span<ulong>(everyone, stride).CopyTo(new(allUndecided + t * stride, stride));

        while (true)
        {
            for (int t = 0; t < Together; t++)
            {
                ulong* undecided = allUndecided + t * stride;
                int lowest = sets.Lowest(undecided, undecided);
                tied[t] = ties + (lowest & ~lowest >> 31) * stride;
                Choices[t] = sets.Count(undecided, tied[t], tallies + t);
            }
            if (!new Span<int>(Choices, Together).ContainsAnyExcept(0))
                return;
            Draw();
            for (int t = 0; t < Together; t++)
            {
                if (Choices[t] == 0)
                    continue;
                ulong* undecided = allUndecided + t * stride;
                int vertex = BitRows.Select(undecided, tied[t], tallies + t, Drawn[t]);
                Covered[vertex * Together + t] = 0;
                ulong* row = rows + vertex * stride;
                for (int w = 0; w < stride; w += Vector512<ulong>.Count)
                    (Vector512.Load(undecided + w) & ~Vector512.Load(row + w)).Store(undecided + w);
            }
        }
    }
}
