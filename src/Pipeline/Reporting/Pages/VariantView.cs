using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting.Pages;

/// <summary>What a variant explains, what it leaves as it was, and what it would spoil.</summary>
internal sealed class VariantView(VariantSpec variant, IReadOnlyList<VerdictView> verdicts)
{
    public VariantSpec Spec => variant;

    /// <summary>"DFS-fixed in place of DFS", or nothing.</summary>
    public string Swaps => Names.List(variant.Swaps.Select(swap => $"{swap.Value} in place of {swap.Key}"));

    public IEnumerable<VariantEffect> Effects
    {
        get
        {
            var tried = verdicts.Where(view => WasTried(view.Verdict)).ToList();
            VariantEffect[] effects =
            [
                new("It explains", tried.FindAll(view => view.Verdict.Explanation is { } basis && Uses(basis))),
                new("It does not explain", tried.FindAll(view => view.Differs)),
                new("It would spoil", tried.FindAll(view => !view.Differs && !AgreesWithIt(view.Verdict))),
            ];
            return effects.Where(effect => effect.Verdicts.Count > 0);
        }
    }

    private bool Uses(Attempt attempt) => attempt.Interpretation.Variants.Contains(variant);

    private bool WasTried(Verdict verdict) => verdict.Ruling is not Ruling.Inconclusive && verdict.Attempts.Any(Uses);

    private bool AgreesWithIt(Verdict verdict) =>
        verdict.Attempts.Any(attempt => Uses(attempt) && attempt.Finding.Agrees is true);
}

internal sealed record VariantEffect(string Label, IReadOnlyList<VerdictView> Verdicts);
