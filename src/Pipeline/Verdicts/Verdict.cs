namespace VcRepro.Pipeline.Verdicts;

internal enum Ruling { Reproduced, Explained, Differs, Inconclusive }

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

    /// <summary>Its item or sample is not the publication's, so it stays out of the tally.</summary>
    public bool IsOurs { get; init; }

    /// <summary>Where the publication is at odds with itself.</summary>
    public Contradiction? Contradiction { get; init; }

    /// <summary>Where the publication is at odds with a theorem.</summary>
    public string? Remark { get; init; }

    public Finding Stated => Attempts[0].Finding;

    public Ruling Ruling
    {
        get
        {
            if (Doubt is not null || Stated.Agrees is null)
                return Ruling.Inconclusive;
            if (Stated.Agrees is true)
                return Ruling.Reproduced;
            return Attempts.Any(Agrees) ? Ruling.Explained : Ruling.Differs;
        }
    }

    public string Word => WordFor(Ruling);

    /// <summary>The attempt that the verdict rests on: the first that agrees, or else the nearest.</summary>
    public Attempt Basis => Ruling switch
    {
        Ruling.Explained => Attempts.First(Agrees),
        Ruling.Differs => Attempts.Where(Disagrees).OrderBy(attempt => attempt.Finding.Miss).First(),
        _ => Attempts[0],
    };

    public Attempt? Explanation => Ruling is Ruling.Explained ? Basis : null;

    /// <summary>It agrees, but within a range too wide for that to mean much.</summary>
    public bool IsLoose =>
        Ruling is Ruling.Reproduced or Ruling.Explained && Basis.Finding.Allowed is { IsLoose: true };

    /// <summary>It differs, but only because the publication gives two values and ours agrees with the other.</summary>
    public bool DiffersByContradiction => Ruling is Ruling.Differs && Contradiction is { OtherAgrees: true };

    /// <summary>The attempts up to the first that agrees.</summary>
    public IEnumerable<Attempt> DecidingAttempts =>
        Attempts.Take(1 + Attempts.TakeWhile(attempt => !Agrees(attempt)).Count());

    /// <summary>The deciding attempts and all that qualifies them, in words.</summary>
    public string Evidence
    {
        get
        {
            var alike = DecidingAttempts.GroupBy(attempt => attempt.Finding.Evidence);
            string?[] sentences =
            [
                Doubt is null ? null : $"Cannot tell: {Doubt}.",
                .. alike.Select(attempts => $"{Introduce(attempts)}: {attempts.Key}."),
                IsLoose ? "That leaves too much room to mean much." : null,
                Contradiction?.Text,
                Remark,
            ];
            return string.Join(' ', sentences.OfType<string>());
        }
    }

    public static string WordFor(Ruling ruling) => ruling.ToString().ToLowerInvariant();

    private static bool Agrees(Attempt attempt) => attempt.Finding.Agrees is true;

    private static bool Disagrees(Attempt attempt) => attempt.Finding.Agrees is false;

    /// <summary>"As stated, or with a weak shuffle".</summary>
    private static string Introduce(IEnumerable<Attempt> attempts)
    {
        var names = attempts.Select(attempt => attempt.Interpretation.Name);
        string text = string.Join(", or ", names.Select(name => name is "" ? "as stated" : $"with {name}"));
        return $"{char.ToUpperInvariant(text[0])}{text[1..]}";
    }
}
