using System.ComponentModel;
using ScottPlot;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>A row for each algorithm: its mean error over a sample's graphs, and the range around it.</summary>
[When("kind", "mean-error")]
[Description("Each algorithm's mean percentage of error on a sample, and its spread over the graphs.")]
internal sealed class MeanErrorPlot : ComparisonFigure, IKind<Figure>
{
    // The most that leave room for large text.
    private const int FewAlgorithms = 10, ShortName = 12;

    public string HowToRead(RunView run) => Names.Sentences(
        "A dot is the mean over the graphs; its line runs from the smallest to the largest.",
        Drawing.OpenRange(run.Graphs(Sample), "A stretched dot"));

    public Figure Build(RunView run)
    {
        var rows = run.Common(this, Sample).All
            .Select(own => new Row(own.Id, Statistic.MeanError(own.Results), Range(own.Results)))
            .OrderBy(row => row.Mean.High).ToList();
        var data = new Grid(
            ["algorithm", "error_mean_low", "error_mean_high", "error_min", "error_max"], [.. rows.Select(Cells)]);

        bool isSparse = rows.Count <= FewAlgorithms && rows.All(row => row.Id.Length <= ShortName);
        return new(data, plot =>
        {
            float dot = Math.Min(11, 250f / rows.Count);
            foreach (var (i, row) in rows.Index())
            {
                var colour = run.Palette[row.Id].Colour;
                plot.Stroke(colour, 2.5f, new(row.Range.Low, -i), new(row.Range.High, -i));
                // The dot stretches over the range that an unproven optimum leaves.
                Coordinates[] ends = [new(row.Mean.Low, -i), new(row.Mean.High, -i)];
                plot.Stroke(colour, dot, ends);
                plot.Add.Markers(ends, MarkerShape.FilledCircle, dot, colour);
            }
            plot.NameRows([.. rows.Select(row => row.Id)]);
            Scale.Linear(rows.SelectMany(row => new[] { row.Range.Low, row.Range.High }))
                .Apply(plot.Axes.Bottom, Drawing.ErrorLabel(run.Graphs(Sample)));
        })
        { Zoom = Headline && isSparse ? Figure.PhoneZoom : 1 };
    }

    private static Interval Range(Result[] results) =>
        new(results.Min(result => result.Error.Low), results.Max(result => result.Error.High));

    private static string[] Cells(Row row) =>
        [row.Id, row.Mean.Low.Short(), row.Mean.High.Short(), row.Range.Low.Short(), row.Range.High.Short()];

    private sealed record Row(string Id, Interval Mean, Interval Range);
}
