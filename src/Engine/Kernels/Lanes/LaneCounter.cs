using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Part = System.Runtime.Intrinsics.Vector128<ulong>;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Kernels.Lanes;

/// <summary>
/// Counts in every trial at once. A count is a row of binary digits, lowest first, and each digit is the set of trials
/// in which it is 1.
/// </summary>
internal readonly unsafe struct LaneCounter(Arena memory, int maxItems)
{
    private readonly Trials* carries = memory.Take<Trials>(maxItems / 4 + 2);

    public static int DigitsFor(int count) => 32 - int.LeadingZeroCount(count | 1);

    /// <summary>Counts the items whose flag is set. Digits beyond the last are lost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count(Trials* flags, ReadOnlySpan<int> items, Span<Trials> digits)
    {
        if (Registers.AreNarrow)
            CountInParts(flags, items, digits);
        else
            CountAll(flags, items, digits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountAll(Trials* flags, ReadOnlySpan<int> items, Span<Trials> digits)
    {
        // Adding three digits gives one digit and one carry, so each further place has half as much to add.
        Trials ones = Trials.Zero, twos = Trials.Zero, lastCarry = Trials.Zero;
        Trials* end = carries;
        for (; items.Length >= 4; items = items[4..])
        {
            var first = Add(ref ones, flags[items[0]], flags[items[1]]);
            var second = Add(ref ones, flags[items[2]], flags[items[3]]);
            *end++ = Add(ref twos, first, second);
        }
        foreach (int item in items)
            lastCarry |= Add(ref twos, Add(ref ones, flags[item]));

        digits[0] = ones;
        if (digits.Length > 1)
            digits[1] = twos;
        for (int place = 2; place < digits.Length; place++)
        {
            var digit = lastCarry;
            Trials* next = carries, kept = carries;
            for (; next + 1 < end; next += 2)
                *kept++ = Add(ref digit, next[0], next[1]);
            lastCarry = next < end ? Add(ref digit, *next) : Trials.Zero;
            digits[place] = digit;
            end = kept;
        }
    }

    // The same sums, for a quarter of the lanes at a time.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void CountInParts(Trials* flags, ReadOnlySpan<int> items, Span<Trials> digits)
    {
        const int Parts = Registers.Parts;
        var digitParts = MemoryMarshal.Cast<Trials, Part>(digits);
        for (int part = 0; part < Parts; part++)
        {
            Part* own = (Part*)flags + part, end = (Part*)carries;
            Part ones = Part.Zero, twos = Part.Zero, lastCarry = Part.Zero;
            var rest = items;
            for (; rest.Length >= 4; rest = rest[4..])
            {
                var first = Add(ref ones, own[Parts * rest[0]], own[Parts * rest[1]]);
                var second = Add(ref ones, own[Parts * rest[2]], own[Parts * rest[3]]);
                *end++ = Add(ref twos, first, second);
            }
            foreach (int item in rest)
                lastCarry |= Add(ref twos, Add(ref ones, own[Parts * item], Part.Zero), Part.Zero);

            digitParts[part] = ones;
            if (digits.Length > 1)
                digitParts[Parts + part] = twos;
            for (int place = 2; place < digits.Length; place++)
            {
                var digit = lastCarry;
                Part* next = (Part*)carries, kept = next;
                for (; next + 1 < end; next += 2)
                    *kept++ = Add(ref digit, next[0], next[1]);
                lastCarry = next < end ? Add(ref digit, *next, Part.Zero) : Part.Zero;
                digitParts[Parts * place + part] = digit;
                end = kept;
            }
        }
    }

    /// <summary>Subtracts one in the given trials, and returns those in which the count was 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Trials Decrement(Span<Trials> digits, Trials trials)
    {
        foreach (ref var digit in digits)
        {
            digit ^= trials;
            trials &= digit;
        }
        return trials;
    }

    /// <summary>The trials in which the count is not 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Trials Positive(ReadOnlySpan<Trials> digits)
    {
        var any = Trials.Zero;
        foreach (ref readonly var digit in digits)
            any |= digit;
        return any;
    }

    /// <returns>The carry.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Trials Add(ref Trials digit, Trials a)
    {
        var carry = digit & a;
        digit ^= a;
        return carry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Trials Add(ref Trials digit, Trials a, Trials b)
    {
        var differ = a ^ b;
        var carry = Vector512.ConditionalSelect(differ, digit, a);
        digit ^= differ;
        return carry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Part Add(ref Part digit, Part a, Part b)
    {
        var differ = a ^ b;
        var carry = Vector128.ConditionalSelect(differ, digit, a);
        digit ^= differ;
        return carry;
    }
}
