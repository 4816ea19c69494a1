using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting;

/// <summary>What the verdicts on a study's claims come to, in whole sentences.</summary>
internal sealed class ClaimConclusions(RunView run)
{
    private readonly ILookup<string, Verdict> byItem = run.Verdicts.ToLookup(verdict => verdict.Id);
    private readonly List<ClaimSpec> claims = [.. run.Items.OfType<ClaimSpec>()];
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
            (0, int holding, 0) => $"The main thesis holds on {Share(holding)}.",
            (0, int holding, _) => $"As stated, the main thesis holds on {Share(holding)}.",
            (int failing, _, _) => $"The main thesis fails on {Share(failing)}.",
        };
        return Conclusion.Of(lead, [$"{thesis.Label}.", thesis.Note, .. all.SelectMany(Caveats)], thesis.Id);
    }

    /// <summary>One for each claim that is ours, or that a sample of ours refutes.</summary>
    public IEnumerable<Conclusion> Ours() => claims
        .Where(claim => claim != thesis && (claim.Ours || byItem[claim.Id].Any(IsOurRefutation)))
        .Select(OurResult);

    /// <summary>The claims that are not ours, counted, unless the thesis is the only one.</summary>
    public Conclusion? Counted()
    {
        var published = claims.FindAll(claim => !claim.Ours);
        if (published.All(claim => claim == thesis))
            return null;
        var byRuling = published.ToLookup(claim => Verdict.OfClaim(byItem[claim.Id]));
        var counts = byRuling.OrderBy(alike => alike.Key).Select(alike => Counted(alike.Key, alike.Count()));
        return Conclusion.Of($"Of {published.Count.WithNoun("claim")}, {Names.List(counts)}.", [], "_claims");
    }

    private static string Counted(Ruling ruling, int count)
    {
        var (hold, are) = count == 1 ? ("holds", "is") : ("hold", "are");
        return ruling switch
        {
            Ruling.Reproduced => $"{count} {hold}",
            Ruling.Explained => $"{count} {hold} only under the reconstruction",
            Ruling.Differs => $"{count} {are} refuted",
            _ => $"{count} {are} not fully judged",
        };
    }

    private static string ShareOfSamples(int samples, int judged, int all)
    {
        string which = judged < all ? " that this run can judge" : "";
        if (samples < judged)
            return $"{samples} of {judged} samples of graphs{which}";
        return samples == 1 ? $"the sample{which}" : $"all {samples} samples of graphs{which}";
    }

    private static bool IsOurRefutation(Verdict verdict) => verdict is { IsOurs: true, Ruling: Ruling.Differs };

    private Conclusion OurResult(ClaimSpec claim)
    {
        var (name, statement) = Names.Split(claim.Label);
        string subject = statement is null ? $"“{name}”" : name;
        string? says = statement is null ? null : $"It says that {statement}.";
        var refutations = byItem[claim.Id].Where(IsOurRefutation).ToList();
        int? fewest = refutations.Min(verdict => verdict.Stated.Finding.Counterexample?.Vertices);

        string outcome = (refutations.Count, fewest) switch
        {
            (0, _) => "has no counterexample in this run",
            (_, { } vertices) => $"is refuted by a graph with {vertices.Grouped()} vertices",
            _ => "is refuted",
        };
        var caveats = byItem[claim.Id].Where(verdict => verdict.IsOurs).SelectMany(Caveats);
        return Conclusion.Of($"{subject} {outcome}.", [says, .. caveats], claim.Id);
    }

    /// <summary>Sentences on whatever keeps a claim from plainly holding on a sample.</summary>
    private IEnumerable<string?> Caveats(Verdict verdict)
    {
        string sample = $"“{run.Label(verdict.Sample)}”";
        var stated = verdict.Stated.Finding;
        yield return verdict.Ruling switch
        {
            Ruling.Explained => $"On {sample} it fails as stated ({stated.Evidence}), "
                + $"and holds with {verdict.Reconstruction.Method.Changes}.",
            Ruling.Differs => $"On {sample} it {stated.Value}.",
            Ruling.Inconclusive => $"On {sample} this run cannot tell: {verdict.Doubt ?? stated.Evidence}.",
            _ => verdict.Reconstruction.Finding.Caveat is null ? null : $"On {sample} it holds.",
        };
        yield return verdict.Reconstruction.Finding.Caveat;
    }
}
