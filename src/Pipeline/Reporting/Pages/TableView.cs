using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Pages;

/// <summary>
/// A table as the pages show it. A row with published values becomes one row for those, and one for each method.
/// </summary>
internal sealed class TableView
{
    private readonly TableSpec spec;
    private readonly RunView run;
    private readonly Table table;
    private readonly IReadOnlyList<VerdictView> verdicts;

    public TableView(TableSpec spec, RunView run, IReadOnlyList<VerdictView> verdicts)
    {
        this.spec = spec;
        this.run = run;
        this.verdicts = verdicts;
        table = new(spec, run);

        // A variant's algorithm needs no column where the reconstruction's row shows it.
        bool IsJudged(string id) => verdicts.Any(view => view.Verdict.Algorithm == id);
        Algorithms = spec.Algorithms.FindAll(id => verdicts is [] || IsJudged(id) || !run.IsVariantAlgorithm(id));
        Groups = [.. table.Rows.GroupBy(row => row.Sample).SelectMany(GroupsOf)];
        Notes = run.Notes(spec, Groups.Select(group => group.Sample).Distinct());
    }

    public IReadOnlyList<string> Algorithms { get; }

    public IReadOnlyList<RowGroup> Groups { get; }

    public bool HasRowLabels => verdicts is not [] || !table.HasOneStatistic;

    public string Notes { get; }

    private IEnumerable<RowGroup> GroupsOf(IGrouping<string, TableRow> rows)
    {
        List<RowView> plain = [];
        foreach (var row in rows)
        {
            var judged = Algorithms.Select(id => VerdictOn(row, id)).ToList();
            if (judged.Any(view => view is not null))
                yield return JudgedGroup(row, judged);
            if (judged.Contains(null))
            {
                var values = Algorithms.Select(id => row.Values[spec.Algorithms.IndexOf(id)]);
                plain.Add(new(row.Statistic.Label, [.. values.Select(value => new CellView(value))]));
            }
        }
        if (plain is not [])
            yield return new(rows.Key, run.Label(rows.Key), plain);
    }

    private VerdictView? VerdictOn(TableRow row, string algorithm)
    {
        var key = (run.Study.Published?.StatedSample(row.Sample), algorithm, row.Statistic.Id);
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
        string label = table.HasOneStatistic ? sample : $"{sample}, {row.Statistic.Label}";
        return new(present[0].Stated.Method.Sample, label, rows);
    }
}

internal sealed record RowGroup(string Sample, string Label, IReadOnlyList<RowView> Rows)
{
    public bool Differs => Rows.SelectMany(row => row.Cells).Any(cell => cell.Differs);
}

internal sealed record RowView(string Label, IReadOnlyList<CellView> Cells);

internal sealed record CellView(string Value, VerdictView? Verdict = null, OutcomeView? Outcome = null)
{
    public bool Differs => Verdict is { Differs: true };
}
