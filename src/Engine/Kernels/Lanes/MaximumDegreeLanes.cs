using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Kernels.Lanes;

/// <summary>
/// MDG, one degree at a time. While the maximum is d, no vertex can rise to d, and one falls from it exactly when a
/// neighbour is covered. So picking uniformly until none is left is the greedy choice among the vertices of degree d,
/// in an order drawn afresh for each d.
/// </summary>
internal sealed unsafe class MaximumDegreeLanes : LaneKernel
{
    private readonly Graph graph;
    private readonly GreedyChoice picked;
    private readonly Trials* uncovered, counted;

    // The most that a vertex's degree can be in any trial. It is counted again only when d has come down to that.
    private readonly int[] bounds;

    // The vertices that have degree d in some trial, each vertex's place among them or −1, and the edges between them.
    private readonly int* tied, places;
    private readonly Edge* conflicts;

    public MaximumDegreeLanes(Graph graph) : base(graph)
    {
        this.graph = graph;
        picked = new(Memory, graph.VertexCount, graph.EdgeCount);
        uncovered = Memory.Take<Trials>(graph.VertexCount);
        counted = Memory.Take<Trials>(LaneCounter.DigitsFor(graph.MaxDegree));
        bounds = new int[graph.VertexCount];
        tied = Memory.Take<int>(graph.VertexCount);
        places = Memory.Take<int>(graph.VertexCount);
        conflicts = Memory.Take<Edge>(graph.EdgeCount + 1);
        new Span<int>(places, graph.VertexCount).Fill(-1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Find(ref Rng rng, Trials* covered)
    {
        for (int v = 0; v < graph.VertexCount; v++)
        {
            uncovered[v] = Trials.AllBitsSet;
            bounds[v] = graph.Degree(v);
        }
        for (int degree = graph.MaxDegree; degree > 0; degree--)
        {
            int count = FindTied(degree);
            if (count == 0)
                continue;
            picked.Choose(count, ConflictsAmongTied(count), ref rng);
            for (int i = 0; i < count; i++)
            {
                uncovered[tied[i]] &= ~picked.Chosen[i];
                places[tied[i]] = -1;
            }
        }
        for (int v = 0; v < graph.VertexCount; v++)
            covered[v] = ~uncovered[v];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindTied(int degree)
    {
        // An uncovered vertex has at most this degree, so this many digits hold it.
        var digits = new Span<Trials>(counted, LaneCounter.DigitsFor(degree));
        int count = 0;
        for (int v = NextWithBound(degree, 0); v >= 0; v = NextWithBound(degree, v + 1))
        {
            var trials = uncovered[v];
            if (trials == Trials.Zero)
                continue;
            Counter.Count(uncovered, graph.Neighbours(v), digits);

            // The greatest degree in any trial, digit by digit, and the trials that have it.
            int greatest = 0;
            for (int place = digits.Length - 1; place >= 0; place--)
            {
                int digit = Bits.Flag((trials & digits[place]) != Trials.Zero);
                trials &= digits[place] | Vector512.Create((ulong)(digit - 1L));
                greatest = 2 * greatest + digit;
            }
            int isTied = Bits.Flag(greatest == degree);
            bounds[v] = greatest - isTied;
            picked.Candidate[count] = trials;
            tied[count] = v;
            count += isTied;
        }
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextWithBound(int bound, int first)
    {
        int skipped = bounds.AsSpan(first).IndexOf(bound);
        return skipped < 0 ? -1 : first + skipped;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<Edge> ConflictsAmongTied(int count)
    {
        Edge* end = conflicts;
        int* places = this.places;
        for (int i = 0; i < count; i++)
        {
            int v = tied[i];
            foreach (int w in graph.Neighbours(v))
            {
                if (w > v)
                    break;
                *end = new(places[w], i);
                end += Bits.Flag(places[w] >= 0);
            }
            places[v] = i;
        }

        // Many of these edges have ends that are never tied in the same trial.
        Edge* kept = conflicts;
        Trials* candidate = picked.Candidate;
        for (Edge* edge = conflicts; edge < end; edge++)
        {
            bool isInSomeTrial = (candidate[edge->U] & candidate[edge->V]) != Trials.Zero;
            *kept = *edge;
            kept += Bits.Flag(isInSomeTrial);
        }
        return new(conflicts, (int)(kept - conflicts));
    }
}
