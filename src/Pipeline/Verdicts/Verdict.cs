using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

internal enum Ruling { Reproduced, Explained, Differs, Inconclusive }

/// <summary>What one comparison showed. <paramref name="Agrees"/> is null if its rule cannot tell.</summary>
internal sealed record Finding(bool? Agrees, string Value, string Evidence);

/// <summary>A comparison under one reading of the method.</summary>
internal sealed record Attempt(Interpretation Interpretation, Finding Finding);

/// <summary>The verdict on one published number, histogram or claim.</summary>
/// <param name="Id">The table, figure or claim.</param>
/// <param name="Sample">The sample as the publication names it.</param>
/// <param name="Algorithm">Empty for a claim about several.</param>
/// <param name="Statistic">What was compared.</param>
/// <param name="Published">The published value or statement.</param>
/// <param name="Attempts">The stated method first, and then the variants, simplest first.</param>
/// <param name="Doubt">Why this run cannot tell, whatever the attempts show.</param>
internal sealed record Verdict(
    string Id, string Sample, string Algorithm, string Statistic, string Published,
    IReadOnlyList<Attempt> Attempts, string? Doubt)
{
    public const string StandInDoubt = "stand-in data";

    /// <summary>Where the publication is at odds with itself or with a theorem.</summary>
    public string? Remark { get; init; }

    public Finding Stated => Attempts[0].Finding;

    public Ruling Ruling =>
        Doubt is not null || Stated.Agrees is null ? Ruling.Inconclusive
        : Stated.Agrees is true ? Ruling.Reproduced
        : Attempts.Any(attempt => attempt.Finding.Agrees is true) ? Ruling.Explained
        : Ruling.Differs;

    public string Word => WordFor(Ruling);

    public Attempt? Explanation =>
        Ruling is Ruling.Explained ? Attempts.First(attempt => attempt.Finding.Agrees is true) : null;

    /// <summary>The attempts up to the first that agrees, in words.</summary>
    public string Evidence
    {
        get
        {
            int tried = 1 + Attempts.TakeWhile(attempt => attempt.Finding.Agrees is not true).Count();
            var attempts =
                from attempt in Attempts.Take(tried)
                let name = attempt.Interpretation.Name is "" ? "as stated" : $"with {attempt.Interpretation.Name}"
                group name by attempt.Finding.Evidence into alike
                let interpretations = string.Join(", or ", alike)
                select $"{char.ToUpperInvariant(interpretations[0])}{interpretations[1..]}: {alike.Key}.";
            string?[] sentences = [Doubt is null ? null : $"Cannot tell: {Doubt}.", .. attempts, Remark];
            return string.Join(' ', sentences.OfType<string>());
        }
    }

    public static string WordFor(Ruling ruling) => ruling.ToString().ToLowerInvariant();
}
