using System.ComponentModel;
using ScottPlot;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>
/// Quartiles of the error over a sample's graphs. Where an optimum is not proven, each true quartile lies between that
/// of the errors' low ends and that of their high ends, so both boxes are drawn.
/// </summary>
[When("kind", "box-plot")]
[Description("The quartiles of each algorithm's percentage of error over the graphs of a sample.")]
internal sealed class ErrorBoxPlot : ComparisonFigure, IKind<Figure>
{
    public string HowToRead(RunView run) => Names.Sentences(
        "A box spans the middle half of the graphs and marks the median; its line spans them all.",
        Drawing.IfOpen(run.Graphs(Sample), "Of two boxes, the upper is the best case and the lower the worst."));

    public Figure Build(RunView run)
    {
        var rows = run.Common(this, Sample).All
            .Select(algorithm => (
                algorithm.Id,
                Low: Quartiles.Of(algorithm.Results.Select(result => result.Error.Low)),
                High: Quartiles.Of(algorithm.Results.Select(result => result.Error.High))))
            .OrderBy(row => row.High.Median).ToList();
        string[] names = ["min", "q1", "median", "q3", "max"];
        var data = new Grid(
            ["algorithm", .. names.Select(name => $"{name}_low"), .. names.Select(name => $"{name}_high")],
            [.. rows.Select(row => (string[])[row.Id, .. row.Low.Cells(), .. row.High.Cells()])]);

        return new(data, plot =>
        {
            foreach (var (i, row) in rows.Index())
            {
                var colour = run.Palette[row.Id].Colour;
                if (row.Low == row.High)
                    DrawBox(plot, row.Low, colour, y: -i, halfHeight: 0.28);
                else
                {
                    DrawBox(plot, row.Low, colour, y: 0.18 - i, halfHeight: 0.14);
                    DrawBox(plot, row.High, colour, y: -0.18 - i, halfHeight: 0.14);
                }
            }
            plot.NameRows([.. rows.Select(row => row.Id)]);
            Scale.Linear(rows.SelectMany(row => new[] { row.Low.Min, row.High.Max }))
                .Apply(plot.Axes.Bottom, Drawing.ErrorLabel(run.Graphs(Sample)));
        });
    }

    private static void DrawBox(Plot plot, Quartiles quartiles, Color colour, double y, double halfHeight)
    {
        plot.Stroke(colour, 1.5f, new(quartiles.Min, y), new(quartiles.Max, y));
        foreach (double end in new[] { quartiles.Min, quartiles.Max })
            plot.Stroke(colour, 1.5f, new(end, y - halfHeight / 2), new(end, y + halfHeight / 2));
        var box = plot.Add.Rectangle(quartiles.First, quartiles.Third, y - halfHeight, y + halfHeight);
        box.FillColor = colour.MixedWith(Colors.White, 0.6);
        box.LineColor = colour;
        plot.Stroke(Colors.Black, 2, new(quartiles.Median, y - halfHeight), new(quartiles.Median, y + halfHeight));
    }

    private sealed record Quartiles(double Min, double First, double Median, double Third, double Max)
    {
        public static Quartiles Of(IEnumerable<double> values)
        {
            double[] sorted = [.. values];
            Array.Sort(sorted);
            return new(At(0), At(0.25), At(0.5), At(0.75), At(1));

            // Between neighbouring values it interpolates, as R and NumPy do.
            double At(double share)
            {
                double place = share * (sorted.Length - 1);
                return double.Lerp(sorted[(int)place], sorted[(int)Math.Ceiling(place)], place % 1);
            }
        }

        public string[] Cells() => [Min.Short(), First.Short(), Median.Short(), Third.Short(), Max.Short()];
    }
}
