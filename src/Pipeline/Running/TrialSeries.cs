using System.Globalization;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Running;

/// <summary>One algorithm's trials on one graph. They are run and stored in parts, which add up in any order.</summary>
internal sealed class TrialSeries(Graph graph, AlgorithmRunner algorithm, RunInProgress run)
{
    private readonly Lock gate = new();
    private SizeHistogram sizes = SizeHistogram.Empty;
    private double totalSeconds;

    // The earliest failure is kept, whichever thread met it.
    private Failure? failure;
    private int failedTrial = int.MaxValue;

    public AlgorithmRunner Algorithm => algorithm;

    /// <summary>Of the whole series, once every step is done.</summary>
    public Outcome Outcome => failure is null
        ? new(sizes) { Seconds = totalSeconds / sizes.Trials }
        : new(SizeHistogram.Empty, failure);

    public IEnumerable<Step> Steps()
    {
        int partSize = algorithm.PartSize(graph);
        for (long next = 0; next < algorithm.Trials; next += partSize)
        {
            int first = (int)next;
            int trials = Math.Min(partSize, algorithm.Trials - first);
            yield return new(algorithm.Cost(GraphSize.Of(graph), trials), () => RunPart(first, trials));
        }
    }

    private void RunPart(int first, int trials)
    {
        ulong seed = run.Plan.Settings.Seed;
        // The key covers all that determines the part's outcome.
        var key = Checksum.Of(
            $"trials {graph.Fingerprint.Hex()} {algorithm.Id} {algorithm.Code.Hex()} {seed} {first} {trials}");
        if (!run.Plan.Rerun && Parse(run.Cache.Find(key)) is { } stored)
        {
            run.CountReused(trials);
            Add(stored, first, trials);
            return;
        }
        if (Volatile.Read(ref failedTrial) < first)
            return;

        var outcome = algorithm.Run(graph, first, trials, seed, run.Cancellation);
        run.CountRun(trials);
        Add(outcome, first, trials);
        // Failures are not stored: a time-out may not happen again.
        if (outcome.Failure is null)
            run.Cache.Add(key, Text(outcome));
    }

    private void Add(Outcome part, int first, int trials)
    {
        lock (gate)
        {
            sizes = sizes.Merge(part.Sizes);
            totalSeconds += part.Seconds * trials;
            if (part.Failure is null || first > failedTrial)
                return;
            failure = part.Failure;
            failedTrial = first;
        }
    }

    // The histogram, and then any time a trial: "7:3 8:1@0.02".
    private static string Text(Outcome part) =>
        double.IsNaN(part.Seconds) ? $"{part.Sizes}" : FormattableString.Invariant($"{part.Sizes}@{part.Seconds:G6}");

    private static Outcome? Parse(string? text)
    {
        if (text is null)
            return null;
        string[] fields = text.Split('@');
        if (SizeHistogram.TryParse(fields[0]) is not { } stored)
            return null;
        double seconds = fields.Length == 1 ? double.NaN : double.Parse(fields[1], CultureInfo.InvariantCulture);
        return new(stored) { Seconds = seconds };
    }
}
