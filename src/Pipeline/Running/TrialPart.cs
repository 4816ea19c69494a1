using System.Globalization;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Running;

/// <summary>Trials that are run and stored together. The key covers all that determines their outcome.</summary>
internal readonly record struct TrialPart(UInt128 Key, int First, int Trials)
{
    /// <summary>The parts of one algorithm's series on one graph.</summary>
    public static IEnumerable<TrialPart> Of(Graph graph, AlgorithmRunner algorithm, ulong seed)
    {
        int partSize = algorithm.PartSize(graph);
        for (long first = 0; first < algorithm.Trials; first += partSize)
        {
            int trials = (int)Math.Min(partSize, algorithm.Trials - first);
            var key = Checksum.Of(
                $"trials {graph.Fingerprint.Hex()} {algorithm.Id} {algorithm.Code.Hex()} {seed} {first} {trials}");
            yield return new(key, (int)first, trials);
        }
    }

    // The histogram, and then any time a trial: "7:3 8:1@0.02".
    public void Store(Outcome outcome, Cache cache)
    {
        string time = double.IsNaN(outcome.Seconds) ? "" : FormattableString.Invariant($"@{outcome.Seconds:G6}");
        cache.Add(Key, $"{outcome.Sizes}{time}");
    }

    public Outcome? FindIn(Cache cache)
    {
        if (cache.Find(Key)?.Split('@') is not { } fields || SizeHistogram.TryParse(fields[0]) is not { } sizes)
            return null;
        double seconds = fields.Length == 1 ? double.NaN : double.Parse(fields[1], CultureInfo.InvariantCulture);
        return new(sizes) { Seconds = seconds };
    }
}
