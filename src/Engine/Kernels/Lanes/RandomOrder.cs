using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Statistics;
using Part = System.Runtime.Intrinsics.Vector128<ulong>;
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

    /// <summary>Stores the trials in which <paramref name="a"/> comes before <paramref name="b"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreBefore(int a, int b, Trials* before)
    {
        if (tiers is not null && tiers[a] != tiers[b])
        {
            *before = Vector512.Create((ulong)((long)(tiers[a] - tiers[b]) >> 63));
            return;
        }
        Trials* x = Key(a), y = Key(b);
        bool allDiffer = Registers.AreNarrow ? CompareInParts(x, y, before) : Compare(x, y, before);
        if (!allDiffer && weakShuffle is null)
            BreakTies(a, b, before);
    }

    /// <summary>Stores the trials in which x is smaller. Places from a weak shuffle have only 12 bits.</summary>
    /// <returns>Whether the two differ in every trial.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Compare(Trials* x, Trials* y, Trials* result)
    {
        Trials smaller = Trials.Zero, differ = Trials.Zero;
        CompareFour(x, y, ref smaller, ref differ);
        CompareFour(x + 4, y + 4, ref smaller, ref differ);
        CompareFour(x + 8, y + 8, ref smaller, ref differ);
        if (weakShuffle is null)
            CompareFour(x + 12, y + 12, ref smaller, ref differ);
        *result = smaller;
        return differ == Trials.AllBitsSet;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CompareInParts(Trials* x, Trials* y, Trials* result)
    {
        var allDiffer = Part.AllBitsSet;
        for (nint part = 0; part < Registers.Parts; part++)
        {
            Part smaller = Part.Zero, differ = Part.Zero;
            CompareFour((Part*)x + part, (Part*)y + part, ref smaller, ref differ);
            CompareFour((Part*)(x + 4) + part, (Part*)(y + 4) + part, ref smaller, ref differ);
            CompareFour((Part*)(x + 8) + part, (Part*)(y + 8) + part, ref smaller, ref differ);
            if (weakShuffle is null)
                CompareFour((Part*)(x + 12) + part, (Part*)(y + 12) + part, ref smaller, ref differ);
            ((Part*)result)[part] = smaller;
            allDiffer &= differ;
        }
        return allDiffer == Part.AllBitsSet;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CompareFour(Part* x, Part* y, ref Part smaller, ref Part differ)
    {
        for (int bit = 0; bit < 4; bit++)
        {
            var ofY = y[bit * Registers.Parts];
            var differs = x[bit * Registers.Parts] ^ ofY;
            smaller = Vector128.ConditionalSelect(differs, ofY, smaller);
            differ |= differs;
        }
    }

    // A later bit outranks the earlier ones.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CompareFour(Trials* x, Trials* y, ref Trials smaller, ref Trials differ)
    {
        Trials y0 = y[0], y1 = y[1], y2 = y[2], y3 = y[3];
        Trials d0 = x[0] ^ y0, d1 = x[1] ^ y1, d2 = x[2] ^ y2, d3 = x[3] ^ y3;
        smaller = Vector512.ConditionalSelect(d1, y1, Vector512.ConditionalSelect(d0, y0, smaller));
        smaller = Vector512.ConditionalSelect(d3, y3, Vector512.ConditionalSelect(d2, y2, smaller));
        differ |= d0 | d1;
        differ |= d2 | d3;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void BreakTies(int a, int b, Trials* before)
    {
        var tied = Trials.AllBitsSet;
        for (Trials* x = Key(a), y = Key(b), end = x + StoredBits; x < end; x++, y++)
            tied &= ~(*x ^ *y);
        for (int word = 0; word < Trials.Count; word++)
            for (ulong bits = ((ulong*)&tied)[word]; bits != 0; bits &= bits - 1)
            {
                int bit = (int)ulong.TrailingZeroCount(bits);
                ulong trial = Rng.Derive(tailSeed, 64 * word + bit);
                if (Rng.Derive(trial, a) < Rng.Derive(trial, b))
                    ((ulong*)before)[word] |= 1UL << bit;
            }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Trials* Key(int item)
    {
        if (!drawn[item])
            Draw(item);
        return keys + item * StoredBits;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Draw(int item)
    {
        drawn[item] = true;
        var inRegisters = generator;
        for (Trials* bit = keys + item * StoredBits, end = bit + StoredBits; bit < end; bit += 2)
        {
            bit[0] = inRegisters.Next();
            bit[1] = inRegisters.Next();
        }
        generator = inRegisters;
    }
}
