using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Pages;

/// <summary>
/// A table as the pages show it. A cell with a verdict shows the value that the verdict rests on, so the rows and the
/// notes speak of the method as stated, and each cell names its own variant.
/// </summary>
internal sealed class TableView
{
    private readonly RunView run;
    private readonly ILookup<(string Sample, string Algorithm, string Statistic), VerdictView> byCell;

    public TableView(TableSpec spec, RunView run, IReadOnlyList<VerdictView> verdicts)
    {
        this.run = run;
        byCell = verdicts.ToLookup(view => (view.Verdict.Sample, view.Verdict.Algorithm, view.Verdict.Statistic));

        // A variant's algorithm needs no column where the cells already show it.
        bool IsJudged(string id) => verdicts.Any(view => view.Verdict.Algorithm == id);
        Algorithms = spec.Algorithms.FindAll(id => verdicts is [] || IsJudged(id) || !run.IsVariantAlgorithm(id));

        var rows = run.Rows(spec);
        Groups = [.. rows.GroupBy(row => row.Sample).Select(sample => Group(spec, [.. sample]))];
        HasSeveralStatistics = Groups[0].Rows.Count > 1;
        Notes = string.Join(' ', run.Notes(spec, Groups.Select(group => group.Sample)));
    }

    public IReadOnlyList<string> Algorithms { get; }

    /// <summary>The rows of each sample.</summary>
    public IReadOnlyList<RowGroup> Groups { get; }

    public bool HasSeveralStatistics { get; }

    public string Notes { get; }

    private RowGroup Group(TableSpec spec, List<TableRow> rows)
    {
        var shown = rows.ConvertAll(row => new RowView(row.Statistic.Label, Cells(spec, row)));
        var verdicts = shown.SelectMany(row => row.Cells).Select(cell => cell.Verdict).ToList();

        // Cells without a verdict hold the values of the spec's own sample, which must then name the row.
        string sample = verdicts is [{ } first, ..] && !verdicts.Contains(null)
            ? first.Verdict.Attempts[0].Interpretation.Sample
            : rows[0].Sample;
        return new(sample, run.Label(sample), shown);
    }

    private List<CellView> Cells(TableSpec spec, TableRow row)
    {
        string sample = run.Study.Published?.StatedSample(row.Sample) ?? row.Sample;
        List<CellView> cells = [];
        foreach (var (id, value) in spec.Algorithms.Zip(row.Values).Where(cell => Algorithms.Contains(cell.First)))
        {
            var verdict = byCell[(sample, id, row.Statistic.Id)].FirstOrDefault();
            cells.Add(new(verdict?.Value ?? value, verdict));
        }
        return cells;
    }
}

internal sealed record RowGroup(string Sample, string Label, IReadOnlyList<RowView> Rows)
{
    public bool Differs => Rows.Any(row => row.Differs);
}

internal sealed record RowView(string Label, IReadOnlyList<CellView> Cells)
{
    public bool Differs => Cells.Any(cell => cell.Verdict is { Differs: true });
}

internal sealed record CellView(string Value, VerdictView? Verdict);
