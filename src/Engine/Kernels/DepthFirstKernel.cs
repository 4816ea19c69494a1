using System.Numerics;
using System.Runtime.CompilerServices;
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
        int* choices = Choices, tops = (int*)Tops, childPlaces = (int*)ChildPlaces;
        var parents = Vector<int>.Zero;
        var entry = Vector.Create(Together);
        for (nint first = 0; first < Together; first += Vector<int>.Count)
        {
            // A last child takes its parent's place. A trial that is done stays at the bottom of its stack.
            var children = Vector.Load(choices + first);
            var top = Vector.Load(tops + first);
            var hasChild = Vector.GreaterThan(children, Vector<int>.Zero);
            var childPlace = top + Vector.AndNot(entry, Vector.Equals(children, Vector<int>.One));
            var back = (Vector<int>)Vector.Min((Vector<uint>)top, (Vector<uint>)(top - entry));
            childPlace.Store(childPlaces + first);
            Vector.ConditionalSelect(hasChild, childPlace, back).Store(tops + first);
            parents -= hasChild;
        }
        return Vector.Sum(parents);
    }
}
