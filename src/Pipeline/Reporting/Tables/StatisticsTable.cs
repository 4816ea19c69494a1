using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Tables;

/// <summary>The kinds that have a row for each sample and statistic, and a column for each algorithm.</summary>
internal abstract class StatisticsTable : TableSpec, IKind<Table>
{
    protected abstract Statistic[] Statistics { get; }

    internal override IEnumerable<string> JudgedStatistics => Statistics.Select(statistic => statistic.Id);

    private bool HasSeveral => Statistics.Length > 1;

    public virtual string? HowToRead(RunView run) => null;

    public Table Build(RunView run)
    {
        List<TableRow> rows = [];
        List<string[]> records = [];
        foreach (string sample in Samples)
        {
            var columns = Algorithms.ConvertAll(id => run.Results.Column(sample, id, Algorithms));
            string note = string.Join(' ', run.Caveats(this, sample));
            var trials = columns.ConvertAll(column => column.Own.Max(result => result.Sizes.Trials));
            foreach (var statistic in Statistics)
            {
                var values = columns.ConvertAll(statistic.Text);
                Cell[] name = HasSeveral ? [new(statistic.Label)] : [];
                Cell[] cells = [Cell.OfSample(sample, run), .. name, .. values.Select(value => new Cell(value))];
                rows.Add(new(cells) { Subject = (sample, statistic) });
                foreach (var (i, id) in Algorithms.Index())
                    records.Add([sample, id, statistic.Id, values[i], trials[i].Plain(), note]);
            }
        }

        Heading[] ofStatistic = HasSeveral ? [new("statistic", "") { IsText = true }] : [];
        return new([Heading.Sample, .. ofStatistic, .. Algorithms.Select(id => new Heading(id, id))], rows)
        {
            IsGrouped = HasSeveral,
            Records = new(["sample", "algorithm", "statistic", "value", "trials", "note"], records),
        };
    }
}
