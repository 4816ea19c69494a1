using System.Runtime.CompilerServices;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Kernels.Sparse;

/// <summary>The search for small degrees. It gathers the unvisited neighbours without a branch.</summary>
/// <typeparam name="TWidth">The number of groups of four neighbours in a row.</typeparam>
internal sealed unsafe class DepthFirstLists<TWidth> : DepthFirstKernel where TWidth : struct, IWidth
{
    public const int GroupSize = 4;

    private readonly int groups;

    // Rows have equal width, and are filled up with a spare vertex that is never unvisited. They hold each neighbour
    // times Together, which is its place in the trials' interleaved flags.
    private readonly uint* rows;
    private readonly byte* allUnvisited;

    // For each trial, a row of the children that it can move to.
    private readonly uint* allChildren;

    public DepthFirstLists(Graph graph, bool ascending) : base(graph, ascending)
    {
        int vertices = VertexCount;
        groups = (graph.MaxDegree + GroupSize - 1) / GroupSize;
        int width = (int)Width;
        rows = Memory.Take<uint>(vertices * width);
        for (int v = 0; v < vertices; v++)
            for (int i = 0; i < width; i++)
                rows[v * width + i] = (uint)(i < graph.Degree(v) ? graph.Neighbours(v)[i] : vertices) * Together;
        allUnvisited = Memory.Take<byte>((vertices + 1) * Together);
        allChildren = Memory.Take<uint>(width * Together);
    }

    private nuint Width => (nuint)TWidth.Of(groups) * GroupSize;

    protected override void ForgetVisits() => new Span<byte>(allUnvisited, VertexCount * Together).Fill(1);

    protected override int Begin()
    {
        for (int t = 0; t < Together; t++)
            allUnvisited[Stacks[t] * Together + t] = 0;
        return Together;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void CountChildren()
    {
        nuint width = Width;
        uint* rows = this.rows, children = allChildren, stacks = Stacks, tops = Tops;
        byte* unvisited = allUnvisited, covered = Covered;
        int* choices = Choices;
        for (nuint t = 0; t < Together; t++, unvisited++, children += width)
        {
            nuint vertex = stacks[tops[t]], count = 0;
            uint* group = rows + vertex * width;
            for (int g = 0; g < TWidth.Of(groups); g++, group += GroupSize)
            {
                count = Gather(group[0], children, count, unvisited);
                count = Gather(group[1], children, count, unvisited);
                count = Gather(group[2], children, count, unvisited);
                count = Gather(group[3], children, count, unvisited);
            }
            choices[t] = (int)count;
            covered[vertex * Together + t] |= (byte)count;
        }
    }

    // A trial with no child finds a neighbour that it has visited before.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void VisitChildren()
    {
        nuint width = Width;
        uint* children = allChildren, stacks = Stacks, places = ChildPlaces, drawn = (uint*)Drawn;
        byte* unvisited = allUnvisited;
        for (nuint t = 0; t < Together; t++, unvisited++, children += width)
        {
            uint child = children[drawn[t]];
            unvisited[child] = 0;
            stacks[places[t]] = child / Together;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nuint Gather(uint neighbour, uint* children, nuint count, byte* unvisited)
    {
        children[count] = neighbour;
        return count + unvisited[neighbour];
    }
}
