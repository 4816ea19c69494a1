using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>Quality against cost: one point for each algorithm.</summary>
[When("kind", "error-time")]
[Description("Each algorithm's mean percentage of error against its time a trial, which depends on the machine.")]
internal sealed class ErrorTimePlot : ComparisonFigure, IKind<Figure>
{
    public string HowToRead(RunView run) => Names.Sentences(
        "Both are means over the graphs.", Drawing.OpenRange(run.Graphs(Sample), "A bar"), TimingNote.For(Algorithms));

    public Figure Build(RunView run)
    {
        var points = run.Common(this, Sample).All
            .Select(algorithm => new Point(
                algorithm.Id,
                Statistic.TimeMean.Value(new(algorithm.Results, [])).High,
                Statistic.MeanError(algorithm.Results)))
            .ToList();
        var rows = points.Select(point => new[]
        {
            point.Id, Figure.Significant(point.Milliseconds, digits: 4),
            point.Error.Low.Short(), point.Error.High.Short(),
        });
        var names = points.OrderByDescending(point => point.Error.High)
            .Select(point => (point.IsTimed ? point.Id : $"{point.Id} (not timed)", run.Palette[point.Id]));

        return new(new(["algorithm", "time_mean_ms", "error_mean_low", "error_mean_high"], [.. rows]), plot =>
        {
            var timed = points.Where(point => point.IsTimed).ToList();
            var scale = Scale.Log(timed.Select(point => point.Milliseconds));
            foreach (var point in timed)
                plot.RangeBar(run.Palette[point.Id], scale.Place(point.Milliseconds), point.Error, size: 11);
            scale.Apply(plot.Axes.Bottom, "Milliseconds a trial");
            Scale.Linear(timed.SelectMany(point => new[] { point.Error.Low, point.Error.High }))
                .Apply(plot.Axes.Left, $"Mean {Drawing.ErrorName(run.Graphs(Sample))}");
        })
        { Legend = new(names, withLines: false) };
    }

    private sealed record Point(string Id, double Milliseconds, Interval Error)
    {
        public bool IsTimed => Milliseconds > 0;
    }
}
