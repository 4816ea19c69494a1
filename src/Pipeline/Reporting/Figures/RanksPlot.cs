using System.ComponentModel;
using ScottPlot;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>A line for each algorithm, from its rank in the worst case through its rank on each sample.</summary>
[When("kind", "ranks")]
[Description("The rank by worst case, against the measured rank on each sample.")]
internal sealed class RanksPlot : FigureSpec, IKind<Figure>
{
    // Lines that share a rank are drawn this far apart.
    private const double Apart = 0.16;

    public required List<string> Samples { get; init; }

    [Description("Algorithms from the best worst-case ratio to the worst. Those that tie share an inner list.")]
    public required List<List<string>> WorstCase { get; init; }

    internal override IReadOnlyList<string> SampleIds => Samples;

    internal override IReadOnlyList<string> AlgorithmIds => [.. WorstCase.SelectMany(tied => tied)];

    internal override bool UsesCommonGraphs => true;

    public string HowToRead(RunView run) => Names.Sentences(
        "A beats B if its mean is the lower on more graphs.",
        Names.Swaps(run.Study, AlgorithmIds) is { } swaps
            ? $"The algorithms are as stated. The reconstruction runs {swaps}, so its ranks can differ."
            : null);

    public Figure Build(RunView run)
    {
        // An algorithm that a sample leaves out has no rank, as the figure's notes say.
        var common = Samples.ConvertAll(sample => run.Common(this, sample));
        var ids = AlgorithmIds.Where(id => common.All(graphs => graphs[id] is not null)).ToList();
        var ranks = ids.ToDictionary(id => id, id => RanksOf(id, ids, common));
        var rows = ids.Select(id => (string[])[id, .. ranks[id].Select(rank => rank.Plain())]);
        var data = new Grid(["algorithm", "worst_case", .. Samples], [.. rows]);

        Coordinates Place(string id, int x)
        {
            int rank = ranks[id][x];
            var tied = ids.Where(other => ranks[other][x] == rank).ToList();
            return new(x, rank + Apart * (tied.IndexOf(id) - (tied.Count - 1) / 2.0));
        }

        return new(data, plot =>
        {
            plot.Add.HorizontalSpan(-0.9, 0.4, Color.FromHex("#F0F0F0")).LineWidth = 0;
            foreach (string id in ids)
            {
                Coordinates[] points = [.. ranks[id].Select((_, x) => Place(id, x))];
                plot.Curve(run.Palette[id], points, width: 2.5f);
                plot.Marks(run.Palette[id], points, size: 9);
                plot.Label(id, points[0].X - 0.1, points[0].Y, Alignment.MiddleRight, size: 12);
                plot.Label(id, points[^1].X + 0.1, points[^1].Y, Alignment.MiddleLeft, size: 12);
            }
            string[] columns = ["Worst-case ratio", .. Samples.Select(run.Label)];
            plot.Axes.Bottom.SetTicks(
                Generate.Consecutive(columns.Length), [.. columns.Select(name => Drawing.Wrap(name, 12))]);
            plot.Axes.Left.SetTicks(
                Generate.Consecutive(ids.Count, first: 1), [.. ids.Select((_, i) => (i + 1).Plain())]);
            string method = Names.Swaps(run.Study, AlgorithmIds) is null ? "" : " (algorithms as stated)";
            plot.XLabel($"In the worst case, and as measured on each sample{method}");
            plot.YLabel("Rank (1 is best)");
            plot.HideGrid();
            plot.Axes.SetLimits(-0.7, columns.Length - 0.35, ids.Count + 0.4, 0.6);
        });
    }

    internal override void Check(Study study) => StudyCheck.RequireTiers(this, WorstCase);

    private int[] RanksOf(string id, List<string> field, List<CommonGraphs> common)
    {
        var betterInWorstCase = WorstCase.TakeWhile(tier => !tier.Contains(id)).SelectMany(tier => tier);
        var fields = common.Select(graphs => graphs.All.Where(own => field.Contains(own.Id)).ToDictionary());
        var measured = fields.Select(results => Ranking.Rank(results[id], results.Values));
        return [1 + betterInWorstCase.Count(field.Contains), .. measured];
    }
}
