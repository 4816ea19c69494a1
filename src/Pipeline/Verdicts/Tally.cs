namespace VcRepro.Pipeline.Verdicts;

/// <summary>How many verdicts have one ruling. Loose agreement is counted apart from the rest.</summary>
internal sealed record Tally(Ruling Ruling, bool IsLoose, int Count)
{
    public string Label => IsLoose ? $"loosely {Verdict.WordFor(Ruling)}" : Verdict.WordFor(Ruling);

    /// <summary>Each ruling in turn, followed by its loose verdicts if it has any. Empty for no verdicts.</summary>
    public static IEnumerable<Tally> Of(IReadOnlyList<Verdict> verdicts)
    {
        if (verdicts is [])
            yield break;
        foreach (var ruling in Enum.GetValues<Ruling>())
        {
            int all = verdicts.Count(verdict => verdict.Ruling == ruling);
            int loose = verdicts.Count(verdict => verdict.Ruling == ruling && verdict.IsLoose);
            yield return new(ruling, IsLoose: false, all - loose);
            if (loose > 0)
                yield return new(ruling, IsLoose: true, loose);
        }
    }

    public override string ToString() => $"{Count} {Label}";
}
