using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Kernels;

/// <summary>
/// A kernel whose trials take turns, a step each. One trial's steps form a long chain of dependent instructions; those
/// of different trials can overlap, as long as no branch depends on chance.
/// </summary>
internal abstract unsafe class LockstepKernel : BlockKernel
{
    protected const int Together = LockstepDraws.Together;

    protected LockstepKernel(Graph graph) : base(graph)
    {
        Draws = new(Memory);
        Choices = Memory.Take<int>(Together);
        Drawn = Memory.Take<int>(Together);
        Covered = Memory.Take<byte>(VertexCount * Together);
    }

    protected LockstepDraws Draws { get; }

    /// <summary>For each trial, how many things it has to choose from.</summary>
    protected int* Choices { get; }

    /// <summary>For each trial, what <see cref="Draw()"/> chose.</summary>
    protected int* Drawn { get; }

    /// <summary>At <c>vertex * Together + trial</c>, anything but 0 if the vertex is covered.</summary>
    protected byte* Covered { get; }

    /// <summary>If the kernel numbers the vertices anew, the graph's own number for each.</summary>
    protected int[]? Original { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected sealed override void Find(ref Rng rng, Trials* covered, int trials)
    {
        Draws.Seed(ref rng);
        for (int group = 0; group * Together < trials; group++)
        {
            new Span<byte>(Covered, VertexCount * Together).Clear();
            RunTogether();
            CopyToLanes(covered, group);
        }
    }

    /// <summary>Runs the trials, and marks their covers in <see cref="Covered"/>, which starts clear.</summary>
    protected abstract void RunTogether();

    protected void Draw() => Draw(Drawn);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Draw(int* drawn) => Draws.Below(new(Choices, Together), new(drawn, Together));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyToLanes(Trials* covered, int group)
    {
        int[]? original = Original;
        byte* flags = Covered;
        for (int v = 0; v < VertexCount; v++, flags += Together)
        {
            uint leftOut = Vector256.IsZero(Vector256.Load(flags)).ExtractMostSignificantBits();
            ((uint*)(covered + (original?[v] ?? v)))[group] = ~leftOut;
        }
    }
}
