using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Kernels;

/// <summary>Eight xoshiro256++ generators (Blackman and Vigna, 2021), one in each word of a vector.</summary>
internal struct VectorRng(ref Rng seeds)
{
    private Vector512<ulong> s0 = Seed(ref seeds), s1 = Seed(ref seeds), s2 = Seed(ref seeds), s3 = Seed(ref seeds);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<ulong> Next()
    {
        if (Registers.AreNarrow)
        {
            NextInParts(out var parts);
            return parts;
        }
        var result = RotateLeft(s0 + s3, 23) + s0;
        // With three operands, each new word is one instruction of AVX-512.
        (s0, s1, s2, s3) = (s0 ^ s1 ^ s3, s1 ^ s2 ^ s0, s2 ^ s0 ^ (s1 << 17), RotateLeft(s3 ^ s1, 45));
        return result;
    }

    // The state would fill every narrow register, so it stays in memory, and two generators at a time take a turn.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void NextInParts(out Vector512<ulong> result)
    {
        Unsafe.SkipInit(out result);
        for (int i = 0; i < Registers.Parts; i++)
        {
            var (a, b, c, d) = (Part(ref s0, i), Part(ref s1, i), Part(ref s2, i), Part(ref s3, i));
            var sum = a + d;
            Part(ref result, i) = (sum << 23 | sum >> 41) + a;
            c ^= a;
            d ^= b;
            Part(ref s0, i) = a ^ d;
            Part(ref s1, i) = b ^ c;
            Part(ref s2, i) = c ^ (b << 17);
            Part(ref s3, i) = d << 45 | d >> 19;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Vector128<ulong> Part(ref Vector512<ulong> whole, int index) =>
        ref Unsafe.Add(ref Unsafe.As<Vector512<ulong>, Vector128<ulong>>(ref whole), index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> RotateLeft(Vector512<ulong> words, [ConstantExpected] byte bits) =>
        Avx512F.IsSupported ? Avx512F.RotateLeft(words, bits) : words << bits | words >> (64 - bits);

    private static Vector512<ulong> Seed(ref Rng rng) =>
        Vector512.Create(
            rng.Next(), rng.Next(), rng.Next(), rng.Next(), rng.Next(), rng.Next(), rng.Next(), rng.Next());
}
