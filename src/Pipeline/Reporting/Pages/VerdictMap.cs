using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Pages;

/// <summary>All verdicts by sample and algorithm, and each sample's histograms.</summary>
internal sealed class VerdictMap
{
    /// <summary>The column of the claims that are not about one algorithm.</summary>
    private const string NoAlgorithm = "Other";

    public VerdictMap(RunView run, IReadOnlyList<VerdictView> verdicts, IEnumerable<ItemView> histograms)
    {
        var judged = verdicts.Select(Column).Distinct().ToList();
        Columns = [.. run.Study.Algorithms.Union(judged).Intersect(judged).OrderBy(id => id is NoAlgorithm)];

        var verdictsOn = verdicts.ToLookup(view => run.Described(view.Verdict.Sample));
        var figuresOn = histograms.ToLookup(figure => run.Described(figure.Spec.SampleIds[0]));
        var samples = run.Study.Samples.Where(each => verdictsOn.Contains(each.Id) || figuresOn.Contains(each.Id));
        Samples =
        [
            .. samples.OrderBy(sample => sample.Ours)
                .Select(sample => Row(sample, [.. verdictsOn[sample.Id]], [.. figuresOn[sample.Id]])),
        ];
    }

    public IReadOnlyList<string> Columns { get; }

    public IReadOnlyList<MapRow> Samples { get; }

    private static string Column(VerdictView view) => view.Verdict.Algorithm is [_, ..] id ? id : NoAlgorithm;

    private MapRow Row(SampleSpec sample, List<VerdictView> verdicts, List<ItemView> histograms)
    {
        string anchor = $"_on.{sample.Id}".ToLowerInvariant();
        MapCell Cell(string column)
        {
            var own = verdicts.Where(view => Column(view) == column).OrderBy(view => !view.Differs);
            string title = column is NoAlgorithm ? "Other claims" : column;
            return new($"{anchor}.{column}".ToLowerInvariant(), title, [.. own]);
        }

        return new(anchor, sample.Label, sample.Ours, [.. Columns.Select(Cell)], histograms);
    }
}

internal sealed record MapRow(
    string Anchor, string Label, bool IsOurs, IReadOnlyList<MapCell> Cells, IReadOnlyList<ItemView> Histograms)
{
    public bool HasVerdicts => Cells.Any(cell => cell.Verdicts.Count > 0);

    public bool Differs => Cells.Any(cell => cell.Differs);
}

internal sealed record MapCell(string Anchor, string Title, IReadOnlyList<VerdictView> Verdicts)
{
    public IReadOnlyList<Badge> Badges => Badge.For(Verdicts.Select(view => view.Verdict));

    public bool Differs => Verdicts.Any(verdict => verdict.Differs);

    public IEnumerable<VerdictView> Numbers => Verdicts.Where(verdict => !verdict.IsClaim);

    public IEnumerable<VerdictView> Claims => Verdicts.Where(verdict => verdict.IsClaim);
}
