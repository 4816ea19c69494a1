namespace VcRepro.Pipeline.Verdicts;

/// <summary>How a claim fares on the publication's own numbers, the only trace of the authors' random graphs.</summary>
/// <param name="Contradiction">Null if they bear the claim out.</param>
internal sealed record OwnNumbers(Contradiction? Contradiction)
{
    public static OwnNumbers Hold { get; } = new(Contradiction: null);

    public static OwnNumbers Fail(string item, string fact) => new(new Contradiction(item, fact, OtherAgrees: false));
}
