using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>Gives a verdict on a claim, on the graphs as stated and on those of the reconstruction.</summary>
internal sealed class ClaimJudge(Study study, RunResults results)
{
    // The whole study's claims are counted, so that --only cannot change a verdict.
    private readonly ChanceMargins margins = ChanceMargins.AgainstTruth(Judge.FalseAlarmRate)
        .SharedBy(study.Items.OfType<ClaimSpec>().Sum(claim => claim.Samples.Count));

    public Verdict On(Claim claim, string sample)
    {
        ClaimScope ScopeOf(Method method) => new(claim, study, results, method.Sample, margins);

        var statedMethod = Method.AsStated(study, claim, sample, claim.AlgorithmIds);
        var reconstructedMethod = statedMethod.Reconstructed(study, withSwaps: false);
        var reconstructedScope = ScopeOf(reconstructedMethod);
        var stated = new Attempt(statedMethod, claim.Test(ScopeOf(statedMethod)));
        var reconstruction = new Attempt(reconstructedMethod, claim.Test(reconstructedScope));

        // The published numbers cover whole samples, and so say nothing of a claim that leaves some graphs out.
        var own = study.Published is { } published && reconstructedScope.IsWholeSample
            ? claim.InPublication(new(study, published, published.StatedSample(sample)))
            : null;
        var verdict = new Verdict(claim.Id, sample, claim.Subject, claim.Kind, claim.Label, stated, reconstruction)
        {
            Section = claim.Section,
            Doubt = Doubt(stated, reconstruction),
            Contradiction = own?.Contradiction,
        };
        return verdict.Ruling is Ruling.Differs ? Graded(verdict, own) : verdict;
    }

    // The reconstruction is our best account of the graphs that the authors used, so its failure is the one graded.
    private static Verdict Graded(Verdict verdict, OwnNumbers? own)
    {
        if (verdict.Contradiction is not null)
            return verdict with { Grade = Grade.TheirGraph };
        return verdict with
        {
            Grade = verdict.Reconstruction.Finding.Grade ?? verdict.Stated.Finding.Grade,
            Remark = own is null ? null : "It is true of the numbers that the publication prints.",
        };
    }

    // A few trials can refute a claim, but they cannot support one, under the reconstruction either.
    private string? Doubt(Attempt stated, Attempt reconstruction)
    {
        bool seemsToHold = stated.Finding.Agrees is true || reconstruction.Finding.Agrees is true;
        int leastTrials = seemsToHold ? ChanceMargins.ManyTrials : 0;
        return Judge.Doubt(results, stated.Method, leastTrials)
            ?? Judge.Doubt(results, reconstruction.Method, leastTrials);
    }
}
