using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Kernels.Dense;

/// <summary>
/// The search on a wide adjacency matrix. A row masked by the unvisited vertices is the set of children.
/// </summary>
internal sealed unsafe class DepthFirstBits : DepthFirstKernel
{
    private readonly BitRows sets;
    private readonly ulong* rows;
    private readonly int* starts;
    private readonly ushort* neighbours;

    // In ascending order a step back costs no more than the look would, so the look pays only among many dead ends.
    private readonly bool looksAhead;

    // For each trial.
    private readonly ulong* allUnvisited;
    private readonly Vector512<ushort>* tallies;

    // What each trial carries across a draw: its vertex, its lowest child, or where its neighbours start.
    private readonly uint* notes;

    public DepthFirstBits(Graph graph, bool ascending) : base(graph, ascending)
    {
        sets = new(graph.VertexCount);
        rows = Memory.Copy(BitMatrix.Of(graph, sets.Stride).AllRows);
        looksAhead = !ascending || graph.Degrees().Min() < 8;
        starts = Memory.Copy(graph.Starts);
        neighbours = Memory.Take<ushort>(2 * graph.EdgeCount);
        for (int i = 0; i < 2 * graph.EdgeCount; i++)
            neighbours[i] = (ushort)graph.AllNeighbours[i];
        allUnvisited = Memory.Take<ulong>(Together * sets.Stride);
        notes = Memory.Take<uint>(Together);
        tallies = BitRows.Tallies(Memory);
    }

    protected override void ForgetVisits() =>
        new Span<ulong>(allUnvisited, Together * sets.Stride).Fill(ulong.MaxValue);

    protected override int Begin()
    {
        for (int t = 0; t < Together; t++)
            allUnvisited[t * sets.Stride + Stacks[t] / 64] ^= 1UL << (int)Stacks[t];
        return Together + (Ascending ? 0 : Walk());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void CountChildren()
    {
        var sets = this.sets;
        nuint stride = (uint)sets.Stride;
        ulong* rows = this.rows, unvisited = allUnvisited;
        byte* covered = Covered;
        for (nuint t = 0; t < Together; t++, unvisited += stride, covered++)
        {
            nuint vertex = Stacks[Tops[t]];
            ulong* row = rows + vertex * stride;
            int count;
            if (Ascending)
            {
                // There is no need to count, as long as the vertex is kept on the stack.
                int lowest = sets.Lowest(row, unvisited);
                notes[t] = (uint)lowest;
                count = 2 & ~(lowest >> 31);
            }
            else
            {
                notes[t] = (uint)vertex;
                count = sets.Count(row, unvisited, tallies + t);
            }
            Choices[t] = count;
            covered[vertex * Together] |= (byte)Bits.Flag(count > 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void VisitChildren()
    {
        var sets = this.sets;
        for (nuint t = 0; t < Together; t++)
        {
            if (Choices[t] == 0)
                continue;
            ulong* unvisited = allUnvisited + t * (uint)sets.Stride;
            uint child = Ascending
                ? notes[t]
                : (uint)BitRows.Select(rows + notes[t] * (uint)sets.Stride, unvisited, tallies + t, Drawn[t]);

            // Leaving a dead end at once spares a count.
            if (looksAhead)
            {
                bool goesBack = !sets.Overlap(rows + child * (uint)sets.Stride, unvisited) & Tops[t] >= Together;
                Tops[t] -= (uint)Bits.Flag(goesBack) * Together;
            }
            unvisited[child / 64] ^= 1UL << (int)child;
            Stacks[ChildPlaces[t]] = child;
        }
    }

    /// <summary>
    /// While most vertices are unvisited, it is cheaper to try any neighbour, and to stay put if that one is visited.
    /// The one that is moved to is then uniform among the unvisited ones. This goes on while enough tries succeed.
    /// </summary>
    /// <returns>The number of moves.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Walk()
    {
        const int RoundsRemembered = 8, FewestMovesInRound = 5;
        int moves = 0, recentMoves = RoundsRemembered * Together;
        while (recentMoves > RoundsRemembered * FewestMovesInRound)
        {
            int moved = TryNeighbours();
            moves += moved;
            recentMoves += moved - recentMoves / RoundsRemembered;
        }
        for (uint t = 0; t < Together; t++)
            for (uint place = t; place < Tops[t]; place += Together)
                Covered[Stacks[place] * Together + t] = 1;
        return moves;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int TryNeighbours()
    {
        uint* stacks = Stacks, tops = Tops, drawn = (uint*)Drawn, firsts = notes;
        int* starts = this.starts, choices = Choices;
        for (nuint t = 0; t < Together; t++)
        {
            int* list = starts + stacks[tops[t]];
            int first = list[0], end = list[1];
            firsts[t] = (uint)first;
            choices[t] = end - first;
        }
        Draw();

        // A loop of nothing but these loads keeps more of their cache misses in flight.
        ushort* neighbours = this.neighbours;
        for (nuint t = 0; t < Together; t++)
            drawn[t] = neighbours[firsts[t] + drawn[t]];

        uint moves = 0;
        ulong* unvisited = allUnvisited;
        for (nuint t = 0, stride = (uint)sets.Stride; t < Together; t++, unvisited += stride)
        {
            uint tried = drawn[t], top = tops[t];
            ulong* word = unvisited + tried / 64;
            uint isNew = (uint)(*word >> (int)tried) & 1;
            *word &= ~(1UL << (int)tried);
            stacks[top + Together] = tried;
            tops[t] = top + isNew * Together;
            moves += isNew;
        }
        return (int)moves;
    }
}
