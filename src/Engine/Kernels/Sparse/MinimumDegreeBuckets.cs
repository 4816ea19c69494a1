using System.Runtime.CompilerServices;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Kernels.Sparse;

/// <summary>
/// GIC with lazy buckets. A vertex whose degree falls is added to its new bucket and left in the old one, where it is
/// thrown out if it is ever drawn. Each vertex of a degree is in that bucket exactly once, so the first draw that is
/// not thrown out is uniform among them.
/// </summary>
internal sealed unsafe class MinimumDegreeBuckets : BlockKernel
{
    private const int TrialsInByte = 8;

    private readonly int maxDegree;
    private readonly int* starts, neighbours, initialDegree, degree, initialEntries, entries;

    // Bucket d is entries[bottom[d]..top[d]]. Bucket 0 takes what is not wanted, which saves a branch.
    private readonly int* bottom, initialTop, top;

    // For each vertex, a bit for each of eight trials. That is far less for the processor's cache than all the lanes.
    private readonly byte* coveredIn;

    public MinimumDegreeBuckets(Graph graph) : base(graph)
    {
        int vertices = VertexCount;
        maxDegree = graph.MaxDegree;
        coveredIn = Memory.Take<byte>(vertices);
        starts = Memory.Copy(graph.Starts);
        neighbours = Memory.Copy(graph.AllNeighbours);
        initialDegree = Memory.Copy<int>(graph.Degrees());
        degree = Memory.Take<int>(vertices);

        // Bucket d has room for the vertices that start with at least that degree.
        bottom = Memory.Take<int>(maxDegree + 2);
        for (int v = 0; v < vertices; v++)
            for (int d = 1; d <= graph.Degree(v); d++)
                bottom[d + 1]++;
        bottom[1] = vertices + 2 * Edges.Length;
        for (int d = 1; d <= maxDegree; d++)
            bottom[d + 1] += bottom[d];
        initialEntries = Memory.Take<int>(bottom[maxDegree + 1]);
        entries = Memory.Take<int>(bottom[maxDegree + 1]);
        initialTop = Memory.Copy(new ReadOnlySpan<int>(bottom, maxDegree + 1));
        top = Memory.Take<int>(maxDegree + 1);
        for (int v = 0; v < vertices; v++)
            initialEntries[initialTop[graph.Degree(v)]++] = v;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Find(ref Rng rng, Trials* covered, int trials)
    {
        for (int first = 0; first < trials; first += TrialsInByte)
        {
            int count = Math.Min(TrialsInByte, trials - first);
            byte unusedLanes = (byte)(byte.MaxValue << count);
            new Span<byte>(coveredIn, VertexCount).Fill(unusedLanes);
            for (int i = 0; i < count; i++)
                RunTrial(new Rng(rng.Next()), bit: (byte)(1 << i));
            for (int v = 0; v < VertexCount; v++)
                ((byte*)(covered + v))[first / TrialsInByte] = coveredIn[v];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunTrial(Rng rng, byte bit)
    {
        int* degree = this.degree, entries = this.entries, top = this.top, bottom = this.bottom;
        int* starts = this.starts, neighbours = this.neighbours;
        new Span<int>(initialDegree, VertexCount).CopyTo(new(degree, VertexCount));
        for (int d = 0; d <= maxDegree; d++)
        {
            top[d] = initialTop[d];
            int count = top[d] - bottom[d];
            if (count > 0)
                new Span<int>(initialEntries + bottom[d], count).CopyTo(new(entries + bottom[d], count));
        }

        for (int left = Edges.Length, least = 1; left > 0;)
        {
            while (top[least] == bottom[least])
                least++;
            int* drawn = entries + bottom[least] + rng.Below(top[least] - bottom[least]);
            int vertex = *drawn;
            *drawn = entries[--top[least]];
            if (degree[vertex] != least)
                continue;

            for (int* next = neighbours + starts[vertex]; least > 0; least--)
            {
                while (degree[*next] == 0)
                    next++;
                int u = *next;
                coveredIn[u] |= bit;
                left -= degree[u];
                degree[u] = 0;
                for (int* w = neighbours + starts[u], end = neighbours + starts[u + 1]; w < end; w++)
                {
                    int lowered = degree[*w] - Bits.Flag(degree[*w] > 0);
                    degree[*w] = lowered;
                    entries[top[lowered]++] = *w;
                }
            }
            least = 1;
        }
    }
}
