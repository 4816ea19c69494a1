using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>What a publication printed about one of the samples that it states.</summary>
internal sealed class PublishedSample(Study study, PublishedValues published, string sample)
{
    public List<HistogramFigure> Histograms { get; } =
    [
        .. study.Items.OfType<HistogramFigure>()
            .Where(figure => published.Covers(figure) && published.StatedSample(figure.Sample) == sample),
    ];

    public HistogramFigure? HistogramOf(string algorithm) => Histograms.Find(figure => figure.Algorithm == algorithm);

    public SortedDictionary<int, int> Bars(HistogramFigure figure) => published.Histograms[figure.Id];

    public PublishedCell? MeanOf(string algorithm) => published.Cells.FirstOrDefault(
        cell => (cell.Sample, cell.Algorithm, cell.Statistic) == (sample, algorithm, Statistic.MeanSize.Id));
}
