using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Text;

namespace VcRepro.Engine.Statistics;

/// <summary>
/// The SplitMix64 generator (Steele, Lea and Flood, 2014). Unlike <see cref="Random"/>, its stream is specified, so a
/// seed means the same on every runtime. It is a mutable struct: pass it by <c>ref</c>.
/// </summary>
/// <param name="seed">The initial state.</param>
public struct Rng(ulong seed)
{
    private ulong state = seed;

    /// <summary>The next 64 random bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next()
    {
        state += 0x9E3779B97F4A7C15;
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
    public void Shuffle<T>(scoped Span<T> items)
    {
        for (int last = items.Length - 1; last > 0; last--)
        {
            int chosen = Below(last + 1);
            (items[last], items[chosen]) = (items[chosen], items[last]);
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
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    // 2³² mod bound of the draws must be rejected. The first test spares nearly all others the division.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSurplus(ulong product, int bound)
    {
        uint fraction = (uint)product;
        return fraction < (uint)bound && fraction < (uint)-bound % (uint)bound;
    }
}
