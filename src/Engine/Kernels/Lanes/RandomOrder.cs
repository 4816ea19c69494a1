using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Statistics;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Kernels.Lanes;

/// <summary>
/// A uniformly random order of some items in each trial, which is what sorting by independent random keys gives. A
/// key's leading bits are stored. Where those tie, 64 further bits decide, and these differ for any two items. So no
/// tie is left to bias the order.
/// </summary>
internal sealed unsafe class RandomOrder
{
    private const int StoredBits = 16;

    private readonly int items;
    private readonly int[]? tiers;
    private readonly WeakShuffle? weakShuffle;
    private readonly Trials* keys;
    private readonly bool* drawn;
    private VectorRng generator;
    private ulong tailSeed;

    /// <param name="memory">Where the keys live.</param>
    /// <param name="items">The number of items.</param>
    /// <param name="tiers">If given, an item of a lower tier always comes first.</param>
    /// <param name="weak">Whether the keys are the places from a <see cref="WeakShuffle"/> instead.</param>
    public RandomOrder(Arena memory, int items, int[]? tiers = null, bool weak = false)
    {
        this.items = items;
        this.tiers = tiers;
        weakShuffle = weak ? new(memory, items) : null;
        keys = memory.Take<Trials>(items * StoredBits);
        drawn = memory.Take<bool>(items);
    }

    /// <summary>Starts a new order. Uniform keys are drawn when they are first needed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Shuffle(ref Rng rng)
    {
        new Span<bool>(drawn, items).Fill(weakShuffle is not null);
        weakShuffle?.DrawKeys(ref rng, keys, StoredBits);
        tailSeed = rng.Next();
        generator = new(ref rng);
    }

    /// <summary>The trials in which <paramref name="a"/> comes before <paramref name="b"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Trials Before(int a, int b) =>
        tiers is null || tiers[a] == tiers[b]
            ? HasSmallerKey(a, b)
            : Vector512.Create((ulong)((long)(tiers[a] - tiers[b]) >> 63));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Trials HasSmallerKey(int a, int b)
    {
        Trials* x = Key(a), y = Key(b);
        Trials smaller = Trials.Zero, differ = Trials.Zero;
        for (int bit = 0; bit < StoredBits; bit += 2) // A later bit outranks the earlier ones.
        {
            Trials low = x[bit] ^ y[bit], high = x[bit + 1] ^ y[bit + 1];
            smaller = Vector512.ConditionalSelect(high, y[bit + 1], Vector512.ConditionalSelect(low, y[bit], smaller));
            differ |= low | high;
        }
        return differ == Trials.AllBitsSet ? smaller : smaller | HasSmallerTail(a, b, ~differ);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Trials HasSmallerTail(int a, int b, Trials tied)
    {
        var smaller = Trials.Zero;
        for (int word = 0; word < Trials.Count; word++)
            for (ulong bits = ((ulong*)&tied)[word]; bits != 0; bits &= bits - 1)
            {
                int bit = (int)ulong.TrailingZeroCount(bits);
                ulong trial = Rng.Derive(tailSeed, 64 * word + bit);
                if (Rng.Derive(trial, a) < Rng.Derive(trial, b))
                    ((ulong*)&smaller)[word] |= 1UL << bit;
            }
        return smaller;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Trials* Key(int item)
    {
        if (!drawn[item])
            Draw(item);
        return keys + item * StoredBits;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Draw(int item)
    {
        drawn[item] = true;
        var inRegisters = generator;
        Trials* key = keys + item * StoredBits;
        for (int bit = 0; bit < StoredBits; bit++)
            key[bit] = inRegisters.Next();
        generator = inRegisters;
    }
}
