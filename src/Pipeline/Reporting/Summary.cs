using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting;

/// <summary>
/// The report's first screen. Every sentence is put together from the run's own results and verdicts.
/// </summary>
internal sealed class Summary(RunView run, IReadOnlyList<Verdict> verdicts)
{
    private const int MostListed = 5;

    private readonly ClaimSpec? thesis = run.Items.OfType<ClaimSpec>().FirstOrDefault(claim => claim.Headline);

    /// <summary>Whether the main thesis holds, if the study has one.</summary>
    public string? Answer
    {
        get
        {
            if (thesis is null)
                return null;
            var rulings = ThesisVerdicts.ToLookup(verdict => verdict.Ruling);
            int failing = rulings[Ruling.Differs].Count();
            int explained = rulings[Ruling.Explained].Count();
            int unknown = rulings[Ruling.Inconclusive].Count();
            if (failing > 0)
                return $"The main thesis fails on {Share(failing)}.";
            if (unknown == thesis.Samples.Count)
                return "This run cannot tell whether the main thesis holds.";
            string caveat = explained > 0 ? $", on {explained} only under a variant" : "";
            string rest = unknown > 0 ? " This run cannot tell for the rest." : "";
            return $"The main thesis holds on {Share(thesis.Samples.Count - unknown)}{caveat}.{rest}";
        }
    }

    /// <summary>The thesis in words, and the samples on which it needs a caveat.</summary>
    public string? Thesis => thesis is null
        ? null
        : string.Join(' ', ThesisVerdicts.Select(Caveat).OfType<string>().Prepend($"{thesis.Label}."));

    /// <summary>The tally of the verdicts on what was published. Our own are left out.</summary>
    public IEnumerable<Tally> Counts => Tally.Of([.. verdicts.Where(verdict => !verdict.IsOurs)]);

    public IEnumerable<string> Findings => verdicts is [] || run.Study.Published is null
        ? Winners().Concat(new[] { MoreSamples(), FailedClaims(), Ours() }.OfType<string>())
        : new[] { Explanations(), Differences(), Contradictions(), FailedClaims(), Doubts(), Ours() }.OfType<string>();

    /// <summary>What the terminal shows at the end of a run.</summary>
    public IEnumerable<string> TerminalLines
    {
        get
        {
            if (Answer is not null)
                yield return Answer;
            if (Counts.Any())
                yield return string.Join(", ", Counts);
            foreach (string line in new[] { Contradictions(), Ours() }.OfType<string>())
                yield return line;
        }
    }

    /// <summary>Each distinct failure, once.</summary>
    public static List<string> Failures(IEnumerable<Result> results) =>
    [
        .. from result in results.Where(row => row.Failure is not null)
               .DistinctBy(row => (row.Graph.Fingerprint, row.Algorithm))
           select $"{result.Algorithm} on {result.Graph.Name}: {result.Failure}",
    ];

    private IEnumerable<Verdict> ThesisVerdicts => verdicts.Where(verdict => verdict.Id == thesis?.Id);

    private IEnumerable<Verdict> Numbers => verdicts.Where(verdict => !verdict.IsOurs && !IsClaim(verdict));

    private bool IsClaim(Verdict verdict) => run.Items.Any(item => item is ClaimSpec && item.Id == verdict.Id);

    private string Share(int samples)
    {
        int all = ThesisVerdicts.Count();
        if (samples < all)
            return $"{samples} of {all} samples";
        return samples == 1 ? "the sample" : $"all {samples} samples";
    }

    private string? Caveat(Verdict verdict)
    {
        var stated = verdict.Stated;
        string? outcome = verdict.Ruling switch
        {
            Ruling.Explained => $"needs {verdict.Explanation?.Interpretation.Name} (as stated: {stated.Evidence})",
            Ruling.Differs => $"fails ({stated.Evidence})",
            Ruling.Inconclusive => $"is inconclusive ({verdict.Doubt ?? stated.Evidence}; as run: {stated.Value})",
            _ => null,
        };
        return outcome is null ? null : $"On “{run.Label(verdict.Sample)}” it {outcome}.";
    }

    private IEnumerable<string> Winners() =>
        from sample in run.Results.Rows.Where(row => row.HasTrials).GroupBy(row => row.Sample).Take(MostListed)
        let graphs = run.Results.Graphs(sample.Key).Count()
        let best = sample.GroupBy(row => row.Algorithm)
            .Where(rows => rows.Count() == graphs)
            .GroupBy(rows => Math.Round(rows.Average(row => row.Sizes.Mean), 2), rows => rows.Key)
            .MinBy(tied => tied.Key)
        where best is not null
        let winners = string.Join(", ", best)
        select $"{run.Label(sample.Key)}: the smallest mean cover is {best.Key.Fixed(2)}, by {winners}.";

    private string? MoreSamples()
    {
        int more = run.Results.Rows.DistinctBy(row => row.Sample).Count() - MostListed;
        return more > 0 ? $"The tables have {more.WithNoun("more sample")}." : null;
    }

    private string? Explanations()
    {
        var variants = verdicts.Where(verdict => !verdict.IsOurs)
            .SelectMany(verdict => verdict.Explanation?.Interpretation.Variants ?? []);
        string tally = CountEach(variants.Select(variant => variant.Name));
        return tally is "" ? null : $"Departures from the stated method that explain published results: {tally}.";
    }

    private string? Differences()
    {
        var differing = Numbers.Where(v => v.Ruling is Ruling.Differs && !v.DiffersByContradiction).ToList();
        if (differing is [])
            return null;
        string tally = CountEach(differing.Select(v => v.Algorithm));
        var means = differing.Where(v => v.Statistic == Statistic.MeanSize.Id)
            .GroupBy(v => v.Algorithm, v => v.Sample, (id, samples) => $"{id} on {string.Join(" and ", samples)}")
            .ToList();
        return $"No variant accounts for {differing.Count.WithNoun("published result")}: {tally}."
            + (means is [] ? "" : $" The means among them are {string.Join("; ", means)}.");
    }

    private string? Contradictions()
    {
        int count = Numbers.Count(verdict => verdict.DiffersByContradiction);
        return count == 0
            ? null
            : $"In {count} of those that differ, the publication contradicts one of its own figures, "
                + "and our results agree with that figure.";
    }

    private string? Ours()
    {
        var counts = Tally.Of([.. verdicts.Where(verdict => verdict.IsOurs)]).Where(tally => tally.Count > 0).ToList();
        return counts is [] ? null : $"On samples or claims of our own, counted apart: {string.Join(", ", counts)}.";
    }

    private string? FailedClaims()
    {
        var claims = run.Items.OfType<ClaimSpec>().Where(claim => !claim.Ours).ToList();
        if (claims is [])
            return null;
        var failed = claims.Where(claim => verdicts.Any(v => v.Id == claim.Id && v.Ruling is Ruling.Differs)).ToList();
        int open = claims.Count(claim => verdicts.Any(v => v.Id == claim.Id && v.Ruling is Ruling.Inconclusive));
        if (failed is [])
            return $"Of {claims.Count.WithNoun("claim")}, {claims.Count - open} held on every sample"
                + (open > 0 ? ", and this run cannot tell for the rest." : ".");
        string labels = string.Join("; ", failed.Select(claim => $"“{claim.Label}”"));
        return $"There are counterexamples to {failed.Count} of {claims.Count.WithNoun("claim")}: {labels}.";
    }

    private string? Doubts()
    {
        string tally = CountEach(verdicts.Select(verdict => verdict.Doubt).OfType<string>());
        return tally is "" ? null : $"Why some are inconclusive: {tally}.";
    }

    private static string CountEach(IEnumerable<string> names)
    {
        var counts = names.CountBy(name => name).OrderByDescending(count => count.Value);
        return string.Join(", ", counts.Select(count => $"{count.Key} ({count.Value})"));
    }
}
