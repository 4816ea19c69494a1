using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace VcRepro.Engine.Statistics;

/// <summary>
/// The SplitMix64 generator (Steele, Lea and Flood, 2014). Unlike <see cref="Random"/>, its stream is specified, so a
/// seed means the same on every runtime. It is a mutable struct: pass it by <c>ref</c>.
/// </summary>
/// <param name="seed">The initial state.</param>
public struct Rng(ulong seed)
{
    private const ulong Step = 0x9E3779B97F4A7C15, FirstFactor = 0xBF58476D1CE4E5B9, SecondFactor = 0x94D049BB133111EB;

    // A vector holds this many draws, and a shuffle makes up to this many at once.
    private const int Eight = 8, MostAtOnce = 128;

    private ulong state = seed;

    /// <summary>The next 64 random bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next()
    {
        state += Step;
        return Mix(state);
    }

    /// <summary>A uniform integer from 0 to <paramref name="bound"/> − 1, without bias (Lemire, 2019).</summary>
    /// <param name="bound">At least 1.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int bound)
    {
        ulong product;
        do
            product = (Next() >> 32) * (uint)bound;
        while (IsSurplus(product, bound));
        return (int)(product >> 32);
    }

    /// <summary>A uniform number in [0, 1).</summary>
    public double NextDouble() => (Next() >> 11) * (1.0 / (1UL << 53));

    /// <summary>Puts the items in a uniformly random order (Fisher and Yates).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Shuffle<T>(scoped Span<T> items)
    {
        if (Vector512.IsHardwareAccelerated && items.Length > Eight)
        {
            ShuffleByVectors(items);
            return;
        }
        var inRegister = this;
        for (int last = items.Length - 1; last > 0; last--)
            Swap(items, last, inRegister.Below(last + 1));
        this = inRegister;
    }

    /// <summary>Swaps two random items, as many times as there are items. That is not a uniform shuffle.</summary>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Transpose(scoped Span<int> items)
    {
        Span<Vector512<ulong>> room = stackalloc Vector512<ulong>[MostAtOnce / Eight];
        for (int left = items.Length; left > 0; left -= MostAtOnce / 2)
        {
            var ends = BelowEach(items.Length, fall: 0, 2 * Math.Min(left, MostAtOnce / 2), room);
            foreach (var (one, other) in MemoryMarshal.Cast<ulong, (ulong, ulong)>(ends))
                Swap(items, (int)one, (int)other);
        }
    }

    /// <summary>
    /// The seed of the stream with this name. Streams are addressed, never shared, so order cannot matter.
    /// </summary>
    internal static ulong Derive(ulong seed, string name) =>
        XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(name), (long)Mix(seed));

    /// <summary>The seed of the stream with this number.</summary>
    internal static ulong Derive(ulong seed, long index) => Mix(seed + Mix((ulong)index + 1));

    /// <summary>A bijection on 64-bit words that makes neighbouring inputs look unrelated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * FirstFactor;
        z = (z ^ (z >> 27)) * SecondFactor;
        return z ^ (z >> 31);
    }

    // 2³² mod bound of the draws must be rejected. The first test spares nearly all others the division.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSurplus(ulong product, int bound)
    {
        uint fraction = (uint)product;
        return fraction < (uint)bound && fraction < (uint)-bound % (uint)bound;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Swap<T>(Span<T> items, int i, int j) => (items[i], items[j]) = (items[j], items[i]);

    // The same draws and swaps as one at a time.
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ShuffleByVectors<T>(scoped Span<T> items)
    {
        Span<Vector512<ulong>> room = stackalloc Vector512<ulong>[MostAtOnce / Eight];
        int last = items.Length - 1;
        while (last > 0)
            foreach (ulong chosen in BelowEach(last + 1, fall: 1, Math.Min(last, MostAtOnce), room))
            {
                Swap(items, last, (int)chosen);
                last--;
            }
    }

    /// <summary>What <c>Below(bound)</c>, <c>Below(bound − fall)</c> and so on would give.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<ulong> BelowEach(int bound, int fall, int count, Span<Vector512<ulong>> room)
    {
        var draws = MemoryMarshal.Cast<Vector512<ulong>, ulong>(room)[..count];
        if (Vector512.IsHardwareAccelerated && TryByVectors(bound, fall, room[..((count + Eight - 1) / Eight)]))
            state += (ulong)count * Step;
        else
            for (int i = 0; i < count; i++)
                draws[i] = (ulong)Below(bound - i * fall);
        return draws;
    }

    /// <returns>False if a draw may have to be rejected, which is rare.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool TryByVectors(int bound, int fall, Span<Vector512<ulong>> draws)
    {
        var states = Vector512.CreateSequence(state + Step, Step);
        var falling = Vector512.CreateSequence<long>(bound, -fall);
        var mayBeSurplus = Vector512<ulong>.Zero;
        foreach (ref var eight in draws)
        {
            var z = (states ^ (states >> 30)) * FirstFactor;
            z = (z ^ (z >> 27)) * SecondFactor;
            z ^= z >> 31;
            var bounds = Vector512.Max(falling, Vector512<long>.One).AsUInt64();
            var products = (z >> 32) * bounds;
            eight = products >> 32;
            mayBeSurplus |= Vector512.LessThan(products & Vector512.Create<ulong>(uint.MaxValue), bounds);
            states += Vector512.Create(unchecked(Eight * Step));
            falling -= Vector512.Create<long>(Eight * fall);
        }
        return mayBeSurplus == Vector512<ulong>.Zero;
    }
}
