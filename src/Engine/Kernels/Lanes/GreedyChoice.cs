using System.Runtime.CompilerServices;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Kernels.Lanes;

/// <summary>
/// Goes through candidates in random order and chooses each that conflicts with none chosen so far. It works in rounds:
/// a candidate that comes before all its remaining rivals is chosen, and they drop out. That gives the very set which
/// the one-by-one scan of the same order gives (Blelloch, Fineman and Shun, 2012), in a few rounds.
/// </summary>
internal sealed unsafe class GreedyChoice(
    Arena memory, int items, int maxConflicts, int[]? tiers = null, bool weak = false)
{
    private const int MostInCache = 8192;

    private readonly RandomOrder order = new(memory, items, tiers, weak);
    private readonly Trials* waiting = memory.Take<Trials>(items);

    // The conflicts that some trial has yet to settle, and the trials in which their U comes first.
    private readonly Edge* open = memory.Take<Edge>(maxConflicts);
    private readonly Trials* firstIsU = memory.Take<Trials>(maxConflicts);

    /// <summary>For each item, the trials in which it takes part. Set these before each choice.</summary>
    public Trials* Candidate { get; } = memory.Take<Trials>(items);

    /// <summary>For each item, the trials that chose it.</summary>
    public Trials* Chosen { get; } = memory.Take<Trials>(items);

    public void ChooseAmongAll(ReadOnlySpan<Edge> conflicts, ref Rng rng)
    {
        new Span<byte>(Candidate, items * sizeof(Trials)).Fill(byte.MaxValue);
        Choose(items, conflicts, ref rng);
    }

    /// <summary>Chooses among the first <paramref name="count"/> items, in a fresh order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Choose(int count, ReadOnlySpan<Edge> conflicts, ref Rng rng)
    {
        Trials* live = Candidate, chosen = Chosen, waiting = this.waiting, firstIsU = this.firstIsU;
        Edge* open = this.open;
        new Span<Trials>(chosen, count).Clear();
        order.Shuffle(ref rng);
        Open(conflicts);
        int left = conflicts.Length;
        for (bool last = false; !last;)
        {
            int kept = 0;
            for (nint i = 0; i < left; i++)
            {
                var conflict = open[i];
                nint u = conflict.U, v = conflict.V;
                Trials both = live[u] & live[v], first = firstIsU[i];
                waiting[u] |= both & ~first;
                waiting[v] |= both & first;
                open[kept] = conflict;
                firstIsU[kept] = first;
                kept += Bits.Flag(both != Trials.Zero);
            }
            left = kept;
            last = kept == 0;
            for (int item = 0; item < count; item++)
            {
                chosen[item] |= live[item] & ~waiting[item];
                live[item] = waiting[item];
                waiting[item] = Trials.Zero;
            }
            for (nint i = 0; i < left; i++)
            {
                nint u = open[i].U, v = open[i].V;
                live[u] &= ~chosen[v];
                live[v] &= ~chosen[u];
            }
        }
    }

    // Neighbouring conflicts often share an item, and would wait for each other's stores. So they are dealt apart.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Open(ReadOnlySpan<Edge> conflicts)
    {
        int apart = conflicts.Length <= MostInCache ? 5 : 1;
        int next = 0;
        for (int first = 0; first < apart; first++)
            for (nint place = first; place < conflicts.Length; place += apart)
            {
                var conflict = conflicts[next];
                next++;
                open[place] = conflict;
                order.StoreBefore(conflict.U, conflict.V, firstIsU + place);
            }
    }
}
