using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Tables;

/// <summary>The kinds that have a row for each sample and statistic, and a column for each algorithm.</summary>
internal abstract class StatisticsTable : TableSpec, IKind<Table>
{
    protected abstract Statistic[] Statistics { get; }

    internal override IEnumerable<string> JudgedStatistics => Statistics.Select(statistic => statistic.Id);

    internal override bool UsesCommonGraphs => true;

    internal override bool TakesBestOf => true;

    public virtual string? HowToRead(RunView run) => null;

    public Table Build(RunView run)
    {
        var lines = Samples.SelectMany(sample => RowsOf(run, sample)).ToList();
        bool isGrouped = lines.Count > Samples.Count;
        TableRow Row(SampleRow line)
        {
            Cell[] name = isGrouped ? [new(line.Label)] : [];
            Cell[] cells = [Cell.OfSample(line.Sample, run), .. name, .. line.Values];
            return new(cells) { Subject = line.Statistic is null ? null : (line.Sample, line.Statistic) };
        }

        Heading[] ofStatistic = isGrouped ? [new("statistic", "") { IsText = true }] : [];
        Heading[] headings = [Heading.Sample, .. ofStatistic, .. Algorithms.Select(id => new Heading(id, id))];
        var records = lines.GroupBy(line => line.Sample).SelectMany(ofSample => Records(run, ofSample));
        return new(headings, lines.ConvertAll(Row))
        {
            IsGrouped = isGrouped,
            Records = new(["sample", "algorithm", "statistic", "value", "trials", "note"], [.. records]),
        };
    }

    private IEnumerable<SampleRow> RowsOf(RunView run, string sample)
    {
        var common = run.Common(this, sample);
        var field = common.All.Select(own => own.Results).ToList();
        bool areDistinct = run.Results.Column(sample, Algorithms[0], []).HasDistinctGraphs;
        var columns = Algorithms.ConvertAll(
            id => common[id] is { } own ? new Column(own, field) { HasDistinctGraphs = areDistinct } : null);
        foreach (var statistic in Statistics)
        {
            var values = columns.ConvertAll(column => new Cell(column is null ? "failed" : statistic.Text(column)));
            string label = statistic == Statistic.MeanSize && BestOf is int k ? $"best of {k}" : statistic.Label;
            yield return new(sample, statistic.Id, label, values) { Statistic = statistic };
        }
        if (common.IsWhole)
            yield break;
        var counts = Algorithms.Select(id => CommonGraphs.Finished(run.Results[sample, id]));
        var cells = counts.Select(count => new Cell($"{count}/{common.Total}") { Data = count.Plain() });
        yield return new(sample, "solved", "graphs solved", [.. cells]);
    }

    private IEnumerable<string[]> Records(RunView run, IGrouping<string, SampleRow> lines)
    {
        string sample = lines.Key;
        string note = Names.Sentences([Names.OfBestOf(this), .. run.Caveats(this, sample)]);
        var trials = Algorithms.ConvertAll(id => run.Results[sample, id].Max(result => result.Sizes.Trials));
        foreach (var line in lines)
            foreach (var (i, id) in Algorithms.Index())
                yield return [sample, id, line.Id, line.Values[i].Data, trials[i].Plain(), note];
    }

    /// <summary>One row, with a value for each algorithm.</summary>
    private sealed record SampleRow(string Sample, string Id, string Label, List<Cell> Values)
    {
        public Statistic? Statistic { get; init; }
    }
}
