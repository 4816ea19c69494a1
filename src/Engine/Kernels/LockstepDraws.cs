using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Kernels;

/// <summary><see cref="Rng.Below"/> for several trials at once.</summary>
internal sealed unsafe class LockstepDraws(Arena memory)
{
    public const int Together = 1 << TrialBits, MaxBound = 1 << (32 - RandomBits);

    private const int TrialBits = 5, RandomBits = 20, FractionMask = (1 << RandomBits) - 1;

    private readonly VectorRng* vectorRng = memory.Take<VectorRng>(1);
    private readonly uint* fractions = memory.Take<uint>(Together);
    private Rng spareRng;

    public void Seed(ref Rng rng)
    {
        *vectorRng = new(ref rng);
        spareRng = new(rng.Next());
    }

    /// <summary>One draw, with no limit on its bound.</summary>
    public int Below(int bound) => spareRng.Below(bound);

    /// <summary>A generator of its own, for work that one trial does alone.</summary>
    public Rng Branch() => new(spareRng.Next());

    /// <summary>A draw for each trial. Bounds are at most <see cref="MaxBound"/>, and a bound of 0 gives 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Below(ReadOnlySpan<int> bounds, Span<int> drawn)
    {
        var inRegisters = *vectorRng;
        var first = inRegisters.Next().AsUInt32();
        var second = inRegisters.Next().AsUInt32();
        *vectorRng = inRegisters;
        ulong doubtful = Scale(first, bounds, drawn, 0) | Scale(second, bounds, drawn, Vector512<uint>.Count);
        if (doubtful != 0)
            Redraw(doubtful, bounds, drawn);
    }

    /// <summary>
    /// Rounds of draws that all have one bound. A trial's draw of i is given as <c>i * Together + trial</c>, which is
    /// its place in interleaved lists.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FillWithPlaces(int bound, Span<uint> rounds)
    {
        var inRegisters = *vectorRng;
        var bounds = Vector512.Create((uint)bound);
        var surplus = Vector512.Create((1u << RandomBits) % (uint)bound);
        var trials = Vector512<uint>.Indices;
        foreach (ref var places in MemoryMarshal.Cast<uint, Vector512<uint>>(rounds))
        {
            var product = (inRegisters.Next().AsUInt32() >> (32 - RandomBits)) * bounds;
            places = (product >> RandomBits << TrialBits) | trials;
            var isSurplus = Vector512.LessThan(product & Vector512.Create<uint>(FractionMask), surplus);
            for (ulong again = isSurplus.ExtractMostSignificantBits(); again != 0; again &= again - 1)
            {
                int lane = (int)ulong.TrailingZeroCount(again);
                ref uint place = ref Unsafe.Add(ref Unsafe.As<Vector512<uint>, uint>(ref places), lane);
                place = (uint)spareRng.Below(bound) * Together + place % Together;
            }
            trials ^= Vector512.Create((uint)Vector512<uint>.Count);
        }
        *vectorRng = inRegisters;
    }

    /// <returns>A bit for each draw that might bias the rest.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Scale(Vector512<uint> random, ReadOnlySpan<int> bounds, Span<int> drawn, int first)
    {
        var bound = Vector512.Create(bounds[first..]).AsUInt32();
        var product = (random >> (32 - RandomBits)) * bound;
        (product >> RandomBits).AsInt32().CopyTo(drawn[first..]);
        var fraction = product & Vector512.Create<uint>(FractionMask);
        fraction.Store(fractions + first);
        return Vector512.LessThan(fraction, bound).ExtractMostSignificantBits() << first;
    }

    // Lemire's test, as in Rng.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Redraw(ulong trials, ReadOnlySpan<int> bounds, Span<int> drawn)
    {
        for (; trials != 0; trials &= trials - 1)
        {
            int t = (int)ulong.TrailingZeroCount(trials);
            if (fractions[t] < (1 << RandomBits) % bounds[t])
                drawn[t] = spareRng.Below(bounds[t]);
        }
    }
}
