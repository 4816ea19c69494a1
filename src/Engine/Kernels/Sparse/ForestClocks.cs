using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using Signal = System.Runtime.Intrinsics.Vector512<double>;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Kernels.Sparse;

/// <summary>
/// GIC on a forest, where it always picks a leaf, for eight trials at once. Let each vertex, once it is a leaf, wait an
/// exponential time and then be picked. Waits have no memory, so the next pick is uniform among the leaves.
/// <para>
/// While an edge lasts, its two sides do not affect each other. So each end sends the other a signal: e⁻ᵗ for "at time
/// t I am picked, and cover you", or −e⁻ᵗ for "at time t I am covered". A wait multiplies that by a uniform number. The
/// greatest signal that a vertex gets from its other edges decides what it sends. If that is positive, it is the first
/// pick that covers the vertex; if negative, it is the last loss of a neighbour, which makes the vertex a leaf.
/// </para>
/// Rounding to 52 bits changes each wait by about 10⁻¹⁶, and a trial with those waits is still a run of GIC.
/// </summary>
internal sealed unsafe class ForestClocks : BlockKernel
{
    // Signals are scaled up by this, and so can shrink by e⁻¹³⁹⁹ before they lose precision. A forest of the greatest
    // depth has at most 1,001 waits in a row, which take that long with probability below 10⁻²⁷.
    private const double Start = 1e300;
    private const int MaxDepth = 1000;

    // Vertices are numbered in breadth-first order, so the children of each are consecutive.
    private readonly Place[] places;
    private readonly Signals* signals;
    private readonly VectorRng* generator;

    public ForestClocks(Graph graph) : base(graph)
    {
        places = Hang(graph);
        signals = Memory.Take<Signals>(graph.VertexCount);
        generator = Memory.Take<VectorRng>(1);
    }

    public static bool Fits(Graph graph) => graph.IsForest() && Hang(graph).All(place => place.Depth <= MaxDepth);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Find(ref Rng rng, Trials* covered, int trials)
    {
        *generator = new(ref rng);
        for (int group = 0; group * Signal.Count < trials; group++)
        {
            SignalParents();
            SignalChildren(covered, group);
        }
    }

    private static Place[] Hang(Graph graph)
    {
        var (order, above) = graph.BreadthFirstForest();
        var places = new Place[order.Length];
        int placed = 0;
        for (int v = 0; v < order.Length; v++)
        {
            bool isRoot = above[order[v]] < 0;
            int children = graph.Degree(order[v]) - (isRoot ? 0 : 1);
            if (isRoot)
                placed++;
            places[v] = places[v] with { Original = order[v], FirstChild = placed, Children = children };
            places.AsSpan(placed, children).Fill(new() { Depth = places[v].Depth + 1 });
            placed += children;
        }
        return places;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void SignalParents()
    {
        var inRegisters = *generator;
        var signals = this.signals;
        var places = this.places;
        for (int v = places.Length - 1; v >= 0; v--)
        {
            // The lowest bit is set, so that this lies strictly between 1 and 2.
            var oneToTwo = (inRegisters.Next() >> 12 | Vector512<ulong>.One).AsDouble() | Signal.One;
            var wait = oneToTwo - Signal.One;
            signals[v].Wait = wait;
            if (places[v].Children == 0)
            {
                signals[v].WithParent = Start * wait;
                continue;
            }
            Signals* child = signals + places[v].FirstChild;
            Signal greatest = child->WithParent, second = Vector512.Create(-Start);
            for (int i = 1; i < places[v].Children; i++)
                Receive(child[i].WithParent, ref greatest, ref second);
            signals[v].Greatest = greatest;
            signals[v].Second = second;
            signals[v].WithParent = Answer(greatest, wait);
        }
        *generator = inRegisters;
    }

    /// <summary>Ends eight trials, whose lanes are the byte with the group's number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void SignalChildren(Trials* covered, int group)
    {
        Signals* signals = this.signals, vertex = signals;
        foreach (ref readonly var place in places.AsSpan())
        {
            // A leaf hears only from its parent, and what it sent there is quickly found again.
            var (greatest, toGreatest) = place.Children == 0
                ? (vertex->WithParent, Start * vertex->Wait)
                : AnswerChildren(vertex, signals + place.FirstChild, place);

            // It is covered if a neighbour is picked before it can be. Signals are compared by their bits, so that a
            // tie can go against the end at an odd depth.
            var tieBreak = Vector512.Create<long>(place.Depth & 1);
            var isCovered = Vector512.GreaterThan(greatest.AsInt64() + tieBreak, toGreatest.AsInt64());
            ((byte*)(covered + place.Original))[group] = (byte)isCovered.ExtractMostSignificantBits();
            vertex++;
        }
    }

    /// <returns>The greatest signal that the vertex gets, and what it answers to that one.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Signal, Signal) AnswerChildren(Signals* vertex, Signals* child, in Place place)
    {
        Signal greatest = vertex->Greatest, second = vertex->Second;
        if (place.Depth > 0)
            Receive(vertex->WithParent, ref greatest, ref second);
        Signal toGreatest = Answer(second, vertex->Wait), toOthers = Answer(greatest, vertex->Wait);
        for (int left = place.Children; left > 0; left--, child++)
            child->WithParent =
                Vector512.ConditionalSelect(Vector512.Equals(child->WithParent, greatest), toGreatest, toOthers);
        return (greatest, toGreatest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Receive(Signal signal, ref Signal greatest, ref Signal second)
    {
        second = Vector512.MaxNative(second, Vector512.MinNative(greatest, signal));
        greatest = Vector512.MaxNative(greatest, signal);
    }

    /// <summary>What a vertex sends along an edge, given the greatest signal from its other edges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Signal Answer(Signal fromOthers, Signal wait) =>
        -Vector512.MaxNative(fromOthers, fromOthers * wait);

    private readonly record struct Place(int Original, int Depth, int FirstChild, int Children);

    private struct Signals
    {
        // The factor e⁻ᵗ of the vertex's wait, and the two greatest signals from its children.
        public Signal Wait, Greatest, Second;

        // First the signal to its parent, and then the one from it.
        public Signal WithParent;
    }
}
