using System.Numerics;
using System.Runtime.CompilerServices;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Kernels.Dense;

/// <summary>
/// The search on up to 128 vertices, whose sets are one word or two. A row of the adjacency matrix, masked by the
/// unvisited vertices, is the set of children.
/// </summary>
internal sealed unsafe class DepthFirstWords<TWidth> : DepthFirstKernel where TWidth : struct, IWidth
{
    // Where in `sets` the first trial keeps the words of its unvisited vertices, and of its children.
    private const int Low = 0, High = Together, LowChildren = 2 * Together, HighChildren = 3 * Together;

    private readonly ulong* rows, sets;

    public DepthFirstWords(Graph graph, bool ascending) : base(graph, ascending)
    {
        rows = Memory.Copy(BitMatrix.Of(graph, TWidth.Of(2)).AllRows);
        sets = Memory.Take<ulong>(4 * Together);
    }

    private static bool HasTwoWords => TWidth.Of(2) == 2;

    protected override void ForgetVisits() => new Span<ulong>(sets, 2 * Together).Fill(ulong.MaxValue);

    protected override int Begin()
    {
        for (int t = 0; t < Together; t++)
            sets[Stacks[t] / 64 * Together + t] ^= 1UL << (int)Stacks[t];
        return Together;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void CountChildren()
    {
        ulong* rows = this.rows, sets = this.sets;
        uint* stacks = Stacks, tops = Tops;
        int* choices = Choices;
        byte* covered = Covered;
        for (nuint t = 0; t < Together; t++, sets++)
        {
            nuint vertex = stacks[tops[t]];
            ulong* row = rows + (HasTwoWords ? 2 * vertex : vertex);
            ulong low = row[0] & sets[Low];
            sets[LowChildren] = low;
            int count = Bits.Count(low);
            if (HasTwoWords)
            {
                ulong high = row[1] & sets[High];
                sets[HighChildren] = high;
                count += Bits.Count(high);
            }
            choices[t] = count;
            covered[vertex * Together + t] |= (byte)count;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void VisitChildren()
    {
        ulong* sets = this.sets;
        uint* stacks = Stacks, places = ChildPlaces;
        int* drawn = Drawn;
        for (nuint t = 0; t < Together; t++, sets++)
        {
            int rank = drawn[t], isHigh = 0;
            if (HasTwoWords)
            {
                int inLow = Bits.Count(sets[LowChildren]);
                isHigh = (inLow - 1 - rank) >> 31;
                rank -= inLow & isHigh;
            }
            ulong* word = sets + (uint)(High & isHigh);
            ulong child = Bits.Isolate(word[LowChildren], rank);
            *word ^= child;
            stacks[places[t]] = (uint)(BitOperations.TrailingZeroCount(child) + (64 & isHigh));
        }
    }
}
