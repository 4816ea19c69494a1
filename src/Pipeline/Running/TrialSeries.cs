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

    public IEnumerable<Step> Steps() => TrialPart.Of(graph, algorithm, run.Plan.Settings.Seed)
        .Select(part => new Step(algorithm.Cost(GraphSize.Of(graph), part.Trials), () => RunPart(part)));

    private void RunPart(TrialPart part)
    {
        var (_, first, trials) = part;
        if (!run.Plan.Rerun && part.FindIn(run.Cache) is { } stored)
        {
            run.CountReused(trials);
            Add(stored, first, trials);
            return;
        }
        if (Volatile.Read(ref failedTrial) < first)
            return;

        var outcome = algorithm.Run(graph, first, trials, run.Plan.Settings.Seed, run.Cancellation);
        run.CountRun(trials);
        Add(outcome, first, trials);
        // Failures are not stored: a time-out may not happen again.
        if (outcome.Failure is null)
            part.Store(outcome, run.Cache);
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
}
