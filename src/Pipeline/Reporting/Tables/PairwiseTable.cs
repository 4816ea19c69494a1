using System.ComponentModel;
using System.Globalization;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Tables;

[When("kind", "pairwise")]
[Description("For each pair of algorithms: wins, ties and losses over the graphs, and Wilcoxon's signed-rank test.")]
internal sealed class PairwiseTable : TableSpec, IKind<Table>
{
    private static readonly Heading[] Headings =
    [
        Heading.Sample,
        new("algorithm", "A") { IsText = true },
        new("against", "B") { IsText = true },
        new("wins", "Won"),
        new("ties", "Tied"),
        new("losses", "Lost"),
        new("p", "p"),
        new("p_adjusted", "Holm"),
        new("better", "Better") { IsText = true },
    ];

    internal override bool ReadsOptima => false;

    internal override bool TakesBestOf => true;

    public string HowToRead(RunView run) =>
        "Of the graphs that both finished, A wins those on which it has the smaller mean. "
        + "p is from Wilcoxon's two-sided signed-rank test of the differences in size, exact for up to "
        + $"{SignedRanks.MostForExact} graphs that do not tie. Holm is p after Holm's correction for the pairs of a "
        + $"sample, and one is named better if that is at most {Duel.Level.Short()}.";

    public Table Build(RunView run)
    {
        var rows = Samples.SelectMany(
            sample => Duel.AllOf(run.Field(this, sample)), (sample, duel) => Row(Cell.OfSample(sample, run), duel));
        return new(Headings, [.. rows]) { IsGrouped = true };
    }

    internal override void Check(Study study)
    {
        base.Check(study);
        if (Algorithms.Count < 2)
            throw Fault("algorithms", "pairwise needs at least two algorithms");
    }

    private static TableRow Row(Cell sample, Duel duel) => new(
    [
        sample, new(duel.Algorithm), new(duel.Against), Cell.Of(duel.Wins), Cell.Of(duel.Ties), Cell.Of(duel.Losses),
        Chance(duel.Test.P), Chance(duel.AdjustedP), new(duel.Winner ?? "–") { Data = duel.Winner ?? "" },
    ]);

    private static Cell Chance(double p) =>
        new(Names.OfChance(p)) { Data = p.ToString("G10", CultureInfo.InvariantCulture) };
}
