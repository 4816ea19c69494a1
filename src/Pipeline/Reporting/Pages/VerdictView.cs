using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting.Pages;

/// <summary>A verdict as the pages show it.</summary>
internal sealed class VerdictView(Verdict verdict, RunView run)
{
    public Verdict Verdict => verdict;

    public Badge Badge => new(new(verdict.Ruling, verdict.IsLoose, 1));

    public bool Differs => verdict.Ruling is Ruling.Differs;

    public bool IsClaim => run.Item(verdict) is ClaimSpec;

    /// <summary>Where its evidence stands.</summary>
    public string Anchor =>
        string.Join('.', verdict.Id, verdict.Sample, verdict.Algorithm, verdict.Statistic).ToLowerInvariant();

    public string Sample => run.Label(verdict.Sample);

    /// <summary>"Table II, largest error", or a claim in full.</summary>
    public string Subject
    {
        get
        {
            string title = run.Item(verdict).Label;
            return IsClaim ? title : $"{Names.Split(title).Name}, {Names.OfStatistic(verdict.Statistic)}";
        }
    }

    /// <summary>Its name among the verdicts of other samples and algorithms.</summary>
    public string Name => IsClaim ? $"{Subject} ({Sample})" : $"{Subject}: {verdict.Algorithm} on “{Sample}”";

    /// <summary>The value that the verdict rests on.</summary>
    public string Value => verdict.Basis.Finding.Value;

    /// <summary>The variants behind that value. Null for the stated method, or if they change nothing.</summary>
    public string? Variant
    {
        get
        {
            bool isNoNearer = Differs && Value == verdict.Stated.Value;
            return isNoNearer || verdict.Basis.Interpretation.Name is "" ? null : verdict.Basis.Interpretation.Name;
        }
    }

    /// <summary>What another figure of the publication shows, with that figure called by its name.</summary>
    public string? Contradiction
    {
        get
        {
            if (verdict.Contradiction is not { } other)
                return null;
            string title = run.Study.Items.First(item => item.Id == other.Figure).Label;
            return other.SentenceCalling(Names.Split(title).Name);
        }
    }

    /// <summary>Each result once, under the simplest method that gives it.</summary>
    public IReadOnlyList<EvidenceRow> Evidence =>
        [.. verdict.DecidingAttempts.DistinctBy(attempt => attempt.Finding.Evidence).Select(Row)];

    public string Remarks
    {
        get
        {
            bool someAreLeftOut = verdict.DecidingAttempts.Count() > Evidence.Count;
            string?[] sentences =
            [
                verdict.Doubt is null ? null : $"This run cannot tell, because of {verdict.Doubt}.",
                someAreLeftOut ? "The other variants that we tried change nothing." : null,
                Contradiction,
                verdict.Remark,
            ];
            return string.Join(' ', sentences.OfType<string>());
        }
    }

    private static EvidenceRow Row(Attempt attempt)
    {
        string method = attempt.Interpretation.Name is [_, ..] name ? $"With {name}" : "As stated";
        string agrees = attempt.Finding.Agrees switch { true => "yes", false => "no", null => "unknown" };
        return new(method, attempt.Finding.Evidence, agrees);
    }
}

internal sealed record EvidenceRow(string Method, string Result, string Agrees);
