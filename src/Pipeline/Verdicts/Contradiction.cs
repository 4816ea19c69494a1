using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>A published value that one of the publication's own figures gives otherwise.</summary>
/// <param name="Figure">That figure's id.</param>
/// <param name="Fact">What the figure does, such as "shows 27".</param>
/// <param name="OtherAgrees">Whether the reconstruction agrees with what the figure shows.</param>
internal sealed record Contradiction(string Figure, string Fact, bool OtherAgrees)
{
    /// <summary>The fact as a sentence, with the figure called by this name.</summary>
    public string SentenceCalling(string name) => $"The publication's own {name} {Fact}.";

    /// <summary>A smallest or largest error that is not the first or last bar of the matching histogram.</summary>
    /// <param name="cell">The published cell.</param>
    /// <param name="figures">The published histograms of its sample.</param>
    /// <param name="published">The publication.</param>
    /// <param name="finding">The comparison of the cell with the reconstruction.</param>
    public static Contradiction? OfCell(
        PublishedCell cell, IEnumerable<HistogramFigure> figures, PublishedValues published, Finding finding)
    {
        bool isSmallest = cell.Statistic == Statistic.ErrorMin.Id;
        bool isLargest = cell.Statistic == Statistic.ErrorMax.Id;
        var figure = figures.FirstOrDefault(figure => figure.Algorithm == cell.Algorithm);
        if (figure is null || !(isSmallest || isLargest))
            return null;

        var bars = published.Histograms[figure.Id].Keys;
        int drawn = isSmallest ? bars.Min() : bars.Max();
        if (drawn == cell.Value)
            return null;
        return new(figure.Id, $"shows {drawn}", OtherAgrees: finding.Allowed?.Values.Contains(drawn) is true);
    }

    /// <summary>A histogram whose total is not the one that most histograms of its sample have.</summary>
    /// <param name="figure">The published histogram.</param>
    /// <param name="figures">The published histograms of its sample, itself included.</param>
    /// <param name="published">The publication.</param>
    /// <param name="agreesWith">Whether the reconstruction agrees with some bars.</param>
    public static Contradiction? OfHistogram(
        HistogramFigure figure, List<HistogramFigure> figures, PublishedValues published,
        Func<IReadOnlyDictionary<int, int>, bool> agreesWith)
    {
        int Total(HistogramFigure each) => published.Histograms[each.Id].Values.Sum();

        var majority = figures.GroupBy(Total).FirstOrDefault(alike => 2 * alike.Count() > figures.Count);
        if (majority is null || majority.Key == Total(figure))
            return null;

        double factor = (double)majority.Key / Total(figure);
        var scaled = published.Histograms[figure.Id]
            .ToDictionary(bar => bar.Key, bar => (int)Math.Round(bar.Value * factor));
        string other = majority.First().Id;
        string fact = $"has {majority.Key.WithNoun("graph")} in this sample";
        return new(other, fact, scaled.Values.Sum() == majority.Key && agreesWith(scaled));
    }
}
