using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>A value or claim that one of the publication's own figures or tables gives otherwise.</summary>
/// <param name="Figure">Its id.</param>
/// <param name="Fact">What the figure does, such as "shows 27".</param>
/// <param name="OtherAgrees">Whether the reconstruction agrees with what the figure shows.</param>
internal sealed record Contradiction(string Figure, string Fact, bool OtherAgrees)
{
    /// <summary>Whether the two whole numbers are neighbours, as they are if they were rounded in two ways.</summary>
    public bool IsOffByOne { get; init; }

    /// <summary>The fact as a sentence, with the figure called by this name.</summary>
    public string SentenceCalling(string name) => $"The publication's own {name} {Fact}.";

    /// <summary>A smallest or largest error that is not the first or last bar of the matching histogram.</summary>
    /// <param name="cell">The published cell.</param>
    /// <param name="published">What was published of its sample.</param>
    /// <param name="finding">The comparison of the cell with the reconstruction.</param>
    public static Contradiction? OfCell(PublishedCell cell, PublishedSample published, Finding finding)
    {
        bool isSmallest = cell.Statistic == Statistic.ErrorMin.Id;
        bool isLargest = cell.Statistic == Statistic.ErrorMax.Id;
        if (published.HistogramOf(cell.Algorithm) is not { } figure || !(isSmallest || isLargest))
            return null;

        var bars = published.Bars(figure).Keys;
        int drawn = isSmallest ? bars.Min() : bars.Max();
        if (drawn == cell.Value)
            return null;
        bool otherAgrees = finding.Allowed?.Values.Contains(drawn) is true;
        return new(figure.Id, $"shows {drawn}", otherAgrees) { IsOffByOne = Math.Abs(drawn - cell.Value) == 1 };
    }

    /// <summary>A histogram whose total is not the one that most histograms of its sample have.</summary>
    /// <param name="figure">The published histogram.</param>
    /// <param name="published">What was published of its sample.</param>
    /// <param name="agreesWith">Whether the reconstruction agrees with some bars.</param>
    public static Contradiction? OfHistogram(
        HistogramFigure figure, PublishedSample published, Func<IReadOnlyDictionary<int, int>, bool> agreesWith)
    {
        int Total(HistogramFigure each) => published.Bars(each).Values.Sum();

        var figures = published.Histograms;
        var majority = figures.GroupBy(Total).FirstOrDefault(alike => 2 * alike.Count() > figures.Count);
        if (majority is null || majority.Key == Total(figure))
            return null;

        double factor = (double)majority.Key / Total(figure);
        var scaled = published.Bars(figure).ToDictionary(bar => bar.Key, bar => (int)Math.Round(bar.Value * factor));
        string other = majority.First().Id;
        string fact = $"has {majority.Key.WithNoun("graph")} in this sample";
        return new(other, fact, scaled.Values.Sum() == majority.Key && agreesWith(scaled));
    }
}
