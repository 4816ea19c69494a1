using System.Runtime.CompilerServices;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Kernels.Sparse;

/// <summary>
/// GIC with lazy buckets. A vertex whose degree falls is added to its new bucket and left in the old one, where it is
/// thrown out if it is ever drawn. Each vertex of a degree is in that bucket exactly once, so the first draw that is
/// not thrown out is uniform among them.
/// </summary>
internal sealed unsafe class MinimumDegreeBuckets : Kernel
{
    private readonly int vertices, edges, maxDegree;
    private readonly bool* cover;
    private readonly int* starts, neighbours, initialDegree, degree, initialEntries, entries;

    // Bucket d is entries[bottom[d]..top[d]]. Bucket 0 takes what is not wanted, which saves a branch.
    private readonly int* bottom, initialTop, top;

    public MinimumDegreeBuckets(Graph graph)
    {
        vertices = graph.VertexCount;
        edges = graph.EdgeCount;
        maxDegree = graph.MaxDegree;
        cover = Memory.Take<bool>(vertices);
        starts = Memory.Copy(graph.Starts);
        neighbours = Memory.Copy(graph.AllNeighbours);
        initialDegree = Memory.Copy<int>(graph.Degrees());
        degree = Memory.Take<int>(vertices);

        // Bucket d has room for the vertices that start with at least that degree.
        bottom = Memory.Take<int>(maxDegree + 2);
        for (int v = 0; v < vertices; v++)
            for (int d = 1; d <= graph.Degree(v); d++)
                bottom[d + 1]++;
        bottom[1] = vertices + 2 * edges;
        for (int d = 1; d <= maxDegree; d++)
            bottom[d + 1] += bottom[d];
        initialEntries = Memory.Take<int>(bottom[maxDegree + 1]);
        entries = Memory.Take<int>(bottom[maxDegree + 1]);
        initialTop = Memory.Copy(new ReadOnlySpan<int>(bottom, maxDegree + 1));
        top = Memory.Take<int>(maxDegree + 1);
        for (int v = 0; v < vertices; v++)
            initialEntries[initialTop[graph.Degree(v)]++] = v;
    }

    public override void Run(Rng rng, Span<int> sizes)
    {
        var flags = new Span<byte>(cover, vertices);
        foreach (ref int size in sizes)
        {
            flags.Clear();
            Find(new Rng(rng.Next()));
            size = flags.Count((byte)1);
        }
    }

    public override void CopyLastCover(Span<bool> cover) => new Span<bool>(this.cover, vertices).CopyTo(cover);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Find(Rng rng)
    {
        int* degree = this.degree, entries = this.entries, top = this.top, bottom = this.bottom;
        int* starts = this.starts, neighbours = this.neighbours;
        new Span<int>(initialDegree, vertices).CopyTo(new(degree, vertices));
        for (int d = 0; d <= maxDegree; d++)
        {
            top[d] = initialTop[d];
            int count = top[d] - bottom[d];
            if (count > 0)
                new Span<int>(initialEntries + bottom[d], count).CopyTo(new(entries + bottom[d], count));
        }

        for (int left = edges, least = 1; left > 0;)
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
                cover[u] = true;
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
