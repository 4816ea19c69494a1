using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Algorithms;

/// <summary>
/// Runs the readable version, for algorithms and graphs that have nothing faster, and checks every cover.
/// </summary>
internal sealed class OneByOne(Graph graph, ICoverFinder finder) : Kernel
{
    private const int CheckedTogether = 32;

    private readonly bool[] last = new bool[graph.VertexCount];

    // For each vertex, a bit for each trial that left it out. One pass over the edges then checks all those trials.
    private readonly uint[] leftOut = new uint[graph.VertexCount];

    public override void Run(Rng rng, Span<int> sizes)
    {
        for (int first = 0; first < sizes.Length; first += CheckedTogether)
        {
            Array.Clear(leftOut);
            for (int trial = first; trial < Math.Min(first + CheckedTogether, sizes.Length); trial++)
            {
                last.AsSpan().Clear();
                finder.Find(ref rng, last);
                sizes[trial] = last.AsSpan().Count(true);
                RecordLast(trialBit: 1u << (trial - first));
            }
            CheckRecorded();
        }
    }

    public override void CopyLastCover(Span<bool> cover) => last.CopyTo(cover);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RecordLast(uint trialBit)
    {
        var flagsBySixteen = MemoryMarshal.Cast<bool, Vector128<byte>>(last.AsSpan());
        var leftOutBySixteen = MemoryMarshal.Cast<uint, Vector512<uint>>(leftOut.AsSpan());
        for (int i = 0; i < flagsBySixteen.Length; i++)
        {
            var flags = Vector512.WidenLower(Vector256.WidenLower(flagsBySixteen[i].ToVector256()).ToVector512());
            leftOutBySixteen[i] |= Vector512.IsZero(flags) & Vector512.Create(trialBit);
        }
        for (int v = Vector128<byte>.Count * flagsBySixteen.Length; v < last.Length; v++)
            leftOut[v] |= (last[v] ? 0u : 1u) * trialBit;
    }

    private void CheckRecorded()
    {
        uint invalid = 0;
        for (int u = 0; u < leftOut.Length; u++)
            if (leftOut[u] != 0)
                foreach (int v in graph.Neighbours(u))
                    invalid |= leftOut[u] & leftOut[v];
        if (invalid != 0)
            InvalidCoverException.ThrowIfNotCover(graph, CoverOf(trial: BitOperations.TrailingZeroCount(invalid)));
    }

    private bool[] CoverOf(int trial) => Array.ConvertAll(leftOut, trials => (trials >> trial & 1) == 0);
}
