using VcRepro.Pipeline.Reporting.Tables;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Pages;

/// <summary>
/// A table as the pages show it. A row with published values becomes one row for those, and one for each method.
/// </summary>
internal sealed class TableView
{
    private const int MostRows = 2000;

    private readonly RunView run;
    private readonly Table table;
    private readonly IReadOnlyList<VerdictView> verdicts;

    // The places of the table's columns that are shown after a row's name.
    private readonly List<int> shown;

    public TableView(TableSpec spec, RunView run, IReadOnlyList<VerdictView> verdicts)
    {
        this.run = run;
        this.verdicts = verdicts;
        var whole = Table.Of(spec, run);
        table = (whole with { Rows = [.. whole.Rows.Take(MostRows)] }).ForReaders();

        // A variant's algorithm needs no column where the reconstruction's row shows it.
        bool IsJudged(string id) => verdicts.Any(view => view.Verdict.Algorithm == id);
        bool IsShown(string id) => verdicts is [] || IsJudged(id) || !run.IsVariantAlgorithm(id);
        var afterNames = table.Headings.Index().Skip(table.IsGrouped ? 2 : 1);
        shown = [.. afterNames.Where(column => IsShown(column.Item.Key)).Select(column => column.Index)];
        Groups = [.. RowsByGroup().SelectMany(GroupsOf)];
        string? cut = whole.Rows.Count > MostRows
            ? $"These are the first {MostRows.Grouped()} of {whole.Rows.Count.Grouped()} rows. The files have all."
            : null;
        Notes = Names.Sentences(cut, verdicts is [] ? run.Notes(spec) : NotesOfJudged(spec));
    }

    public string GroupHeading => table.Headings[0].Label;

    public string RowHeading => table.IsGrouped ? table.Headings[1].Label : "";

    public IReadOnlyList<Heading> Headings =>
        shown.ConvertAll(i => table.Headings[i] with { Label = table.Headings[i].FullLabel, Over = null });

    public IReadOnlyList<RowGroup> Groups { get; }

    public bool HasRowLabels => verdicts is not [] || table.IsGrouped;

    public string Notes { get; }

    private string NotesOfJudged(TableSpec spec)
    {
        string? swaps = spec.AllowsSwaps ? Names.Swaps(run.Study, spec.Algorithms) : null;
        return Names.Sentences(
            run.Notes(spec, Groups.Select(group => group.Key).Distinct()),
            swaps is null ? null : $"The reconstruction's rows run {swaps}.");
    }

    private List<List<TableRow>> RowsByGroup()
    {
        List<List<TableRow>> groups = [];
        foreach (var (i, row) in table.Rows.Index())
        {
            if (table.StartsGroup(i))
                groups.Add([]);
            groups[^1].Add(row);
        }
        return groups;
    }

    private IEnumerable<RowGroup> GroupsOf(List<TableRow> rows)
    {
        List<RowView> plain = [];
        foreach (var row in rows)
        {
            var judged = shown.ConvertAll(i => VerdictOn(row, table.Headings[i].Key));
            if (judged.Any(view => view is not null))
                yield return JudgedGroup(row, judged);
            if (judged.Contains(null))
                plain.Add(new(LabelOf(row), shown.ConvertAll(i => PlainCell(row, i))));
        }
        var name = rows[0].Cells[0];
        if (plain is not [])
            yield return new(name.Data, name.Text, plain);
    }

    private string LabelOf(TableRow row) => table.IsGrouped ? row.Cells[1].Text : row.Subject?.Statistic.Label ?? "";

    private CellView PlainCell(TableRow row, int column) =>
        new(row.Cells[column].Text) { IsBest = row.Cells[column].IsBest, IsText = table.Headings[column].IsText };

    private VerdictView? VerdictOn(TableRow row, string algorithm)
    {
        if (row.Subject is not var (sample, statistic))
            return null;
        var key = (run.Study.Published?.StatedSample(sample), algorithm, statistic.Id);
        return verdicts.FirstOrDefault(
            view => (view.Verdict.Sample, view.Verdict.Algorithm, view.Verdict.Statistic) == key);
    }

    private RowGroup JudgedGroup(TableRow row, List<VerdictView?> judged)
    {
        RowView Row(string label, Func<VerdictView, CellView> cell) =>
            new(label, judged.ConvertAll(view => view is null ? new("") : cell(view)));

        static CellView Ours(VerdictView view, OutcomeView outcome) => new(outcome.Finding.Value, view, outcome);

        var present = judged.OfType<VerdictView>().Select(view => view.Verdict).ToList();
        List<RowView> rows =
        [
            Row("Published", view => new(view.Verdict.Published, view)),
            Row(Names.Stated, view => Ours(view, view.Stated)),
        ];
        if (present.Any(verdict => verdict.HasChanges))
            rows.Add(Row(Names.Reconstruction, view => Ours(view, view.Reconstruction)));

        string sample = run.Label(present[0].Sample);
        string label = table.IsGrouped ? $"{sample}, {LabelOf(row)}" : sample;
        return new(present[0].Stated.Method.Sample, label, rows);
    }
}

internal sealed record RowGroup(string Key, string Label, IReadOnlyList<RowView> Rows)
{
    public bool Differs => Rows.SelectMany(row => row.Cells).Any(cell => cell.Differs);
}

internal sealed record RowView(string Label, IReadOnlyList<CellView> Cells);

internal sealed record CellView(string Value, VerdictView? Verdict = null, OutcomeView? Outcome = null)
{
    public bool IsBest { get; init; }

    public bool IsText { get; init; }

    public bool Differs => Verdict is { Differs: true };
}
