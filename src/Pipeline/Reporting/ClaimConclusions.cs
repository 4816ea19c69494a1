using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting;

/// <summary>What the verdicts on a study's claims come to, in whole sentences.</summary>
internal sealed class ClaimConclusions(RunView run)
{
    private readonly ILookup<string, Verdict> byItem = run.Verdicts.ToLookup(verdict => verdict.Id);
    private readonly ClaimSpec? thesis = run.Items.OfType<ClaimSpec>().FirstOrDefault(claim => claim.Headline);

    /// <summary>Whether the main thesis holds, if the study has one.</summary>
    public Conclusion? Thesis()
    {
        if (thesis is null)
            return null;
        var all = byItem[thesis.Id].ToList();
        int CountOf(Ruling ruling) => all.Count(verdict => verdict.Ruling == ruling);
        string Share(int samples) => ShareOfSamples(samples, all.Count - CountOf(Ruling.Inconclusive), all.Count);

        string lead = (CountOf(Ruling.Differs), CountOf(Ruling.Reproduced), CountOf(Ruling.Explained)) switch
        {
            (0, 0, 0) => "This run cannot tell whether the main thesis holds.",
            (0, 0, int explained) => $"The main thesis needs a change to the stated method on {Share(explained)}.",
            (0, int holding, _) => $"The main thesis holds on {Share(holding)}.",
            (int failing, _, _) => $"The main thesis fails on {Share(failing)}.",
        };
        return Conclusion.Of(lead, [$"It says this: {thesis.Label}.", thesis.Note, .. Caveats(all)], thesis.Id);
    }

    /// <summary>One for each claim that is ours, or that a sample of ours refutes.</summary>
    public IEnumerable<Conclusion> Ours() => OtherClaims().Where(IsOurResult).Select(OurResult);

    /// <summary>The remaining claims, counted.</summary>
    public Conclusion? Others()
    {
        var claims = OtherClaims().Where(claim => !IsOurResult(claim)).ToList();
        if (claims is [])
            return null;
        var failed = claims.FindAll(claim => Has(claim, Ruling.Differs));
        int open = claims.Except(failed).Count(claim => Has(claim, Ruling.Inconclusive));

        bool areAll = claims.Count == run.Items.OfType<ClaimSpec>().Count();
        string total = claims.Count.WithNoun(areAll ? "claim" : "other claim");
        string? doubt = open == 0 ? null : $"For {open} with none, this run cannot judge every sample.";
        if (failed is [])
            return Conclusion.Of($"We found no counterexample to the {total}.", [doubt], "_claims");

        var example = byItem[failed[0].Id].First(verdict => verdict.Ruling is Ruling.Differs);
        string?[] details =
        [
            $"For example, “{failed[0].Label}” {example.Stated.Value} of “{run.Label(example.Sample)}”.",
            doubt,
        ];
        return Conclusion.Of($"We found counterexamples to {failed.Count} of the {total}.", details, "_differs");
    }

    private static string ShareOfSamples(int samples, int judged, int all)
    {
        string which = judged < all ? " that this run can judge" : "";
        if (samples < judged)
            return $"{samples} of {judged} samples of graphs{which}";
        return samples == 1 ? $"the sample{which}" : $"all {samples} samples of graphs{which}";
    }

    private static string? Outcome(Verdict verdict) => verdict.Ruling switch
    {
        Ruling.Explained => "it holds only after a change to the stated method",
        Ruling.Differs => $"it {verdict.Stated.Value}",
        Ruling.Inconclusive when verdict.Doubt is { } doubt => $"this run cannot tell, because of {doubt}",
        Ruling.Inconclusive => $"this run cannot tell: {verdict.Stated.Evidence}",
        _ => null,
    };

    private IEnumerable<ClaimSpec> OtherClaims() => run.Items.OfType<ClaimSpec>().Where(claim => claim != thesis);

    private bool Has(ClaimSpec claim, Ruling ruling) => byItem[claim.Id].Any(verdict => verdict.Ruling == ruling);

    private bool IsOurResult(ClaimSpec claim) =>
        claim.Ours || byItem[claim.Id].Any(verdict => verdict is { IsOurs: true, Ruling: Ruling.Differs });

    private Conclusion OurResult(ClaimSpec claim)
    {
        var (name, statement) = Names.Split(claim.Label);
        string subject = statement is null ? $"“{name}”" : name;
        string? says = statement is null ? null : $"It says that {statement}.";
        var caveats = Caveats(byItem[claim.Id].Where(verdict => verdict.IsOurs));

        string outcome = "is refuted by graphs of our own";
        if (claim.Ours && Has(claim, Ruling.Differs))
            outcome = "is a claim of our own, and it fails";
        else if (claim.Ours)
            outcome = "is a claim of our own, and we found no counterexample";
        return Conclusion.Of($"{subject} {outcome}.", [says, .. caveats], "_ours");
    }

    /// <summary>A sentence for each way in which a claim is not plainly reproduced.</summary>
    private IEnumerable<string?> Caveats(IEnumerable<Verdict> verdicts)
    {
        foreach (var alike in verdicts.GroupBy(Outcome).Where(alike => alike.Key is not null))
        {
            string samples = Names.List(alike.Select(verdict => $"“{run.Label(verdict.Sample)}”"));
            yield return $"On the {(alike.Count() == 1 ? "sample" : "samples")} {samples} {alike.Key}.";

            // A newcomer cannot follow a change without being told what the sample and the variant are.
            foreach (var verdict in alike.Where(verdict => verdict.Ruling is Ruling.Explained))
            {
                yield return run.Study.Sample(verdict.Sample).Description;
                foreach (var variant in verdict.Basis.Interpretation.Variants)
                    yield return variant.Description;
            }
        }
    }
}
