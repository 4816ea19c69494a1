using System.ComponentModel;
using ScottPlot;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>
/// Dolan and Moré's performance profile, of mean cover sizes. An algorithm's ratio on a graph is its mean over the
/// least mean there, and its curve at τ is the share of graphs on which that ratio is at most τ. It needs no optimum.
/// </summary>
[When("kind", "performance-profile")]
[Description("Dolan and Moré's profile: on what share of the graphs each algorithm is within a factor of the best.")]
internal sealed class ProfilePlot : ProfileFigure, IKind<Figure>
{
    // With more graphs than this, small steps are joined. A curve is then less than 1/200 too low between its steps.
    private const int MostSteps = 200, MarkersOnACurve = 6;

    [Description("Put the excess over the best on a logarithmic axis, which spreads out close algorithms.")]
    public bool Log { get; init; }

    internal override bool ReadsOptima => false;

    public string HowToRead(RunView run) => Names.Sentences(
        "On each graph, an algorithm's mean size is divided by the least among those shown.",
        "Higher is better, and a failure is within no factor.",
        SampleIds.Count > 1 ? $"Each graph of {Names.List(SampleIds.Select(run.Label))} counts once." : null,
        Log ? "A curve starts at the share of graphs on which its algorithm has the least." : null);

    public Figure Build(RunView run)
    {
        var fields = SampleIds.Select(sample => run.Field(this, sample)).ToList();
        Result[][] results = [.. Algorithms.Select((_, i) => fields.SelectMany(field => field[i]).ToArray())];
        double[] best = [.. results[0].Select((_, graph) => results.Min(own => MeanOrInfinity(own[graph])))];
        var ratios = results.Select(own => own.Zip(best, Ratio).ToArray());
        var curves = Algorithms.Zip(ratios, (id, own) => (Id: id, Steps: Steps(own))).ToList();
        var rows = curves.SelectMany(curve => curve.Steps.Select(
            step => new[] { curve.Id, Figure.Significant(step.X, digits: 10), step.Y.Short() }));

        return new(new(["algorithm", "ratio", "share_of_graphs"], [.. rows]), plot =>
        {
            double[] reached = [.. curves.SelectMany(curve => curve.Steps).Select(step => step.X)];
            var axis = Log ? Axis.OfExcess(reached) : Axis.OfFactors(reached);
            foreach (var (i, curve) in curves.Index())
            {
                Coordinates[] steps = [.. curve.Steps.Select(step => new Coordinates(axis.Place(step.X), step.Y))];
                Coordinates[] corners = [.. Staircase(steps, axis.Scale.Place(axis.End))];
                plot.Curve(run.Palette[curve.Id], corners);

                // Each curve has its markers at other places, so that curves that coincide can all be seen.
                double phase = (i + 0.5) / curves.Count;
                var shares = Enumerable.Range(0, MarkersOnACurve).Select(mark => (mark + phase) / MarkersOnACurve);
                plot.Marks(run.Palette[curve.Id], shares.Select(share => Along(corners, share, axis.Scale.Width)));
            }
            string size = BestOf is int k ? $"best-of-{k} size" : "mean size";
            string label = Log ? $"Excess τ over the best {size}, %" : $"Factor τ over the best {size}";
            axis.Scale.Apply(plot.Axes.Bottom, label, margin: 0.02);
            Scale.Linear([0, 1]).Apply(plot.Axes.Left, "Share of graphs within τ", margin: 0.03);
        })
        { Legend = new(curves.Select(curve => (curve.Id, run.Palette[curve.Id]))) };
    }

    private static double MeanOrInfinity(Result result) =>
        result.HasTrials ? result.Size : double.PositiveInfinity;

    // On a graph without edges, the best is 0.
    private static double Ratio(Result result, double best) =>
        result.HasTrials && result.Size == best ? 1 : MeanOrInfinity(result) / best;

    // Each is a ratio and the exact share of graphs within it. The first is at 1, and the last at the largest ratio.
    private static List<Coordinates> Steps(double[] ratios)
    {
        double[] finite = [.. ratios.Where(double.IsFinite).Order()];
        int kept = finite.Count(ratio => ratio == 1);
        List<Coordinates> steps = [new(1, (double)kept / ratios.Length)];
        for (int within = kept + 1; within <= finite.Length; within++)
        {
            bool isLast = within == finite.Length;
            bool risesEnough = (long)(within - kept) * MostSteps >= ratios.Length;
            if (isLast || (risesEnough && finite[within] > finite[within - 1]))
            {
                steps.Add(new(finite[within - 1], (double)within / ratios.Length));
                kept = within;
            }
        }
        return steps;
    }

    // Rises count towards the length, since they are where curves differ. Most of a good curve lies along the top.
    private static Coordinates Along(Coordinates[] corners, double share, double width)
    {
        double Distance(Coordinates from, Coordinates to) => (to.X - from.X) / width + (to.Y - from.Y);

        double left = share * Distance(corners[0], corners[^1]);
        foreach (var (from, to) in corners.Zip(corners[1..]))
        {
            double length = Distance(from, to);
            if (left < length)
                return new(double.Lerp(from.X, to.X, left / length), double.Lerp(from.Y, to.Y, left / length));
            left -= length;
        }
        return corners[^1];
    }

    private static IEnumerable<Coordinates> Staircase(Coordinates[] steps, double end)
    {
        foreach (var (i, step) in steps.Index())
        {
            yield return step;
            yield return new(i + 1 < steps.Length ? steps[i + 1].X : end, step.Y);
        }
    }

    /// <summary>Where each ratio stands across the figure, and the value at which curves end.</summary>
    private sealed record Axis(Scale Scale, Func<double, double> Place, double End)
    {
        public static Axis OfFactors(double[] ratios)
        {
            double largest = ratios.Max();
            bool isWide = largest > 10;
            double end = isWide ? 1.2 * largest : 1 + 1.05 * (largest - 1);
            if (largest == 1)
                end = 1.1;
            var scale = new Scale([1, end], isLog: isWide);
            return new(scale, scale.Place, end);
        }

        // Ratios of cover sizes lie so near 1 that their own logarithm would spread nothing out.
        public static Axis OfExcess(double[] ratios)
        {
            double[] percents = [.. ratios.Where(ratio => ratio > 1).Select(Percent).DefaultIfEmpty(1)];
            double start = Math.Max(percents.Min() / 2, 1e-9), end = 1.5 * Math.Max(percents.Max(), start);
            var scale = Scale.Log([start, end]);
            return new(scale, ratio => scale.Place(Math.Max(start, Percent(ratio))), end);
        }

        private static double Percent(double ratio) => 100 * (ratio - 1);
    }
}
