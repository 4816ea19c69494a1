using System.ComponentModel;

namespace VcRepro.Pipeline.Specs;

/// <summary>What tells one published number from the others. Its sample is as the publication states it.</summary>
internal sealed record NumberKey(string Id, string Sample, string Algorithm, string Statistic);

[Description("Some of the published numbers. A key that is left out does not narrow them down.")]
internal sealed class NumbersSpec : SpecPart
{
    [Description("The tables and histograms that hold them.")]
    public required List<string> Id { get; init; }

    [Description("As the publication states them.")]
    public List<string> Sample { get; init; } = [];

    public List<string> Algorithm { get; init; } = [];

    public List<string> Statistic { get; init; } = [];

    internal bool Includes(NumberKey number) =>
        Allows(Id, number.Id) && Allows(Sample, number.Sample)
        && Allows(Algorithm, number.Algorithm) && Allows(Statistic, number.Statistic);

    /// <summary>A slip here would count a number as fresh evidence, so every word must name something.</summary>
    internal void Check(Study study, PublishedValues published)
    {
        NumberKey KeyOf(HistogramFigure figure) =>
            new(figure.Id, published.StatedSample(figure.Sample), figure.Algorithm, "histogram");

        List<NumberKey> numbers =
        [
            .. published.Cells.Select(cell => new NumberKey(cell.Id, cell.Sample, cell.Algorithm, cell.Statistic)),
            .. study.Items.OfType<HistogramFigure>().Where(published.Covers).Select(KeyOf),
        ];
        void NarrowDown(string key, List<string> words, Func<NumberKey, string> part)
        {
            StudyCheck.RequireKnown(this, $"published {key}", words, numbers.Select(part).Distinct(), key);
            numbers.RemoveAll(number => !Allows(words, part(number)));
        }

        NarrowDown("id", Id, number => number.Id);
        NarrowDown("sample", Sample, number => number.Sample);
        NarrowDown("algorithm", Algorithm, number => number.Algorithm);
        NarrowDown("statistic", Statistic, number => number.Statistic);
    }

    private static bool Allows(List<string> words, string word) => words is [] || words.Contains(word);
}
