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

    // The earliest failure is kept, whichever thread met it.
    private Outcome? failed;
    private int failedTrial = int.MaxValue;

    // So is the earliest of the parts that hold a smallest cover.
    private (int Size, int First) best = (int.MaxValue, 0);

    // A program's starts by their first trial, and the best one's cover.
    private SortedDictionary<int, StartCost>? starts;
    private bool[]? bestCover;
    private bool gaveOneCover = true;

    public AlgorithmRunner Algorithm => algorithm;

    /// <summary>Of the whole series, once every step is done.</summary>
    public Outcome Outcome => failed ?? new(sizes);

    /// <summary>Null unless a program finished every trial.</summary>
    public ProgramStarts? Starts =>
        failed is null && starts is not null ? ProgramStarts.Of([.. starts.Values], gaveOneCover) : null;

    /// <summary>The first of the smallest covers, once every step has succeeded.</summary>
    public bool[]? BestCover()
    {
        if (algorithm is not BuiltInRunner builtIn)
            return bestCover;
        ulong seed = run.Plan.Settings.Seed;
        var part = TrialPart.Of(graph, algorithm, seed).First(part => part.First == best.First);
        return builtIn.CoverOf(graph, part, best.Size, seed, run.Cache);
    }

    public IEnumerable<Step> Steps() => TrialPart.Of(graph, algorithm, run.Plan.Settings.Seed)
        .Select(part => new Step(algorithm.Cost(GraphSize.Of(graph), part.Trials), () => RunPart(part)));

    private void RunPart(TrialPart part)
    {
        var (_, first, trials) = part;
        if (!run.Plan.Rerun && part.FindIn(run.Cache) is { } stored && algorithm.Allows(stored))
        {
            run.CountReused(trials);
            Add(stored, first);
            return;
        }
        if (Volatile.Read(ref failedTrial) < first)
            return;

        var outcome = algorithm.Run(graph, first, trials, run.Plan.Settings.Seed, run.Cancellation);
        run.CountRun(trials);
        Add(outcome, first);
        // Failures are not stored: a time-out may not happen again.
        if (outcome.Failure is null)
            part.Store(outcome, run.Cache);
    }

    private void Add(Outcome part, int first)
    {
        lock (gate)
        {
            if (part.Failure is not null)
            {
                if (first < failedTrial)
                    (failed, failedTrial) = (part, first);
                return;
            }
            sizes = sizes.Merge(part.Sizes);
            bool isBest = (part.Sizes.Min, first).CompareTo(best) < 0;
            if (isBest)
                best = (part.Sizes.Min, first);
            if (part.Start is not { } start)
                return;
            starts ??= [];
            starts[first] = start.Cost;
            gaveOneCover &= start.GaveOneCover && start.BestCover.AsSpan().SequenceEqual(bestCover ?? start.BestCover);
            if (isBest)
                bestCover = start.BestCover;
        }
    }
}
