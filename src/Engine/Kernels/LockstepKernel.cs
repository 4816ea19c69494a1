using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Kernels;

/// <summary>
/// A kernel whose trials take turns, a step each. One trial's steps form a long chain of dependent instructions; those
/// of different trials can overlap, as long as no branch depends on chance.
/// </summary>
internal abstract unsafe class LockstepKernel : Kernel
{
    protected const int Together = LockstepDraws.Together;

    private readonly int vertices;
    private int lastTrial;

    protected LockstepKernel(int vertices)
    {
        this.vertices = vertices;
        Draws = new(Memory);
        Choices = Memory.Take<int>(Together);
        Drawn = Memory.Take<int>(Together);
        Covered = Memory.Take<byte>(vertices * Together);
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
    public sealed override void Run(Rng rng, Span<int> sizes)
    {
        Draws.Seed(ref rng);
        int* together = stackalloc int[Together];
        for (int first = 0; first < sizes.Length; first += Together)
        {
            new Span<byte>(Covered, vertices * Together).Clear();
            RunTogether();
            CountCovered(together);
            new Span<int>(together, Math.Min(Together, sizes.Length - first)).CopyTo(sizes[first..]);
        }
        lastTrial = (sizes.Length - 1) % Together;
    }

    public sealed override void CopyLastCover(Span<bool> cover)
    {
        for (int v = 0; v < vertices; v++)
            cover[Original?[v] ?? v] = Covered[v * Together + lastTrial] != 0;
    }

    /// <summary>Runs the trials, and marks their covers in <see cref="Covered"/>, which starts clear.</summary>
    protected abstract void RunTogether();

    protected void Draw() => Draw(Drawn);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Draw(int* drawn) => Draws.Below(new(Choices, Together), new(drawn, Together));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountCovered(int* sizes)
    {
        for (int first = 0; first < Together; first += Vector128<byte>.Count)
        {
            var size = Vector512<uint>.Zero;
            for (int v = 0; v < vertices; v++)
            {
                var flags = Vector128.Min(Vector128.Load(Covered + v * Together + first), Vector128<byte>.One);
                size += Vector512.WidenLower(Vector256.WidenLower(flags.ToVector256Unsafe()).ToVector512Unsafe());
            }
            size.Store((uint*)sizes + first);
        }
    }
}
