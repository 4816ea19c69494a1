using VcRepro.Engine.Graphs;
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

    public void Store(Outcome outcome, Cache cache) => cache.Add(Key, StoredOutcome.Text(outcome));

    public Outcome? FindIn(Cache cache) => StoredOutcome.Parse(cache.Find(Key));
}
