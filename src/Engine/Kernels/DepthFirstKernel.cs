using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Kernels;

/// <summary>
/// DFS and DFS-fixed. A trial's current vertex is the top of its stack. Each step counts that vertex's unvisited
/// neighbours, and moves to a uniform one of them, or to the lowest. With none it moves back.
/// </summary>
internal abstract unsafe class DepthFirstKernel : LockstepKernel
{
    private readonly int[][] components;

    protected DepthFirstKernel(Graph graph, bool ascending) : base(graph)
    {
        components = graph.ComponentsWithEdges();
        Ascending = ascending;
        Stacks = Memory.Take<uint>((graph.VertexCount + 1) * Together);
        Tops = Memory.Take<uint>(Together);
        ChildPlaces = Memory.Take<uint>(Together);
    }

    protected bool Ascending { get; }

    /// <summary>Entry i of trial t is at <c>i * Together + t</c>.</summary>
    protected uint* Stacks { get; }

    /// <summary>For each trial, where in <see cref="Stacks"/> its current vertex is.</summary>
    protected uint* Tops { get; }

    /// <summary>For each trial, where its child goes. If it has none, anything may be written there.</summary>
    protected uint* ChildPlaces { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected sealed override void RunTogether()
    {
        ForgetVisits();
        foreach (int[] component in components)
        {
            for (int t = 0; t < Together; t++)
            {
                Stacks[t] = (uint)component[Draws.Below(component.Length)];
                Tops[t] = (uint)t;
            }
            int unvisited = Together * component.Length - Begin();
            while (unvisited > 0)
            {
                CountChildren();
                if (!Ascending)
                    Draw();
                unvisited -= MoveTops();
                VisitChildren();
            }
        }
    }

    protected abstract void ForgetVisits();

    /// <summary>Visits each trial's root, and may go further.</summary>
    /// <returns>The number of visits.</returns>
    protected abstract int Begin();

    /// <summary>Sets <c>Choices</c>, and covers each current vertex that has a child.</summary>
    protected abstract void CountChildren();

    /// <summary>Visits the child of rank <c>Drawn</c>, which stays 0 if the order is ascending.</summary>
    protected abstract void VisitChildren();

    /// <returns>How many trials have a child.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int MoveTops()
    {
        int parents = 0;
        var entry = Vector512.Create((uint)Together);
        for (int first = 0; first < Together; first += Vector512<uint>.Count)
        {
            // A last child takes its parent's place. A trial that is done stays at the bottom of its stack.
            var choices = Vector512.Load((uint*)Choices + first);
            var top = Vector512.Load(Tops + first);
            var hasChild = Vector512.GreaterThan(choices, Vector512<uint>.Zero);
            var childPlace = top + (entry & ~Vector512.Equals(choices, Vector512<uint>.One));
            var back = Vector512.Min(top, top - entry);
            childPlace.Store(ChildPlaces + first);
            Vector512.ConditionalSelect(hasChild, childPlace, back).Store(Tops + first);
            parents += Bits.Count(hasChild.ExtractMostSignificantBits());
        }
        return parents;
    }
}
