using System.Runtime.Intrinsics.X86;

namespace VcRepro.Engine.Kernels;

internal static class Registers
{
    /// <summary>How many narrow vectors make a 512-bit one.</summary>
    public const int Parts = 4;

    /// <summary>
    /// Whether vectors have only 128 bits, as on Arm. The runtime then does a 512-bit operation in quarters, and a
    /// method with many of those goes through memory for each. So the busiest methods have a twin for one quarter.
    /// </summary>
    public static bool AreNarrow => !Avx.IsSupported;
}
