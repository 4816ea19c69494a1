using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting;

/// <summary>A table spec filled in: a row for each sample and statistic, and a column for each algorithm.</summary>
internal sealed class Table(TableSpec spec, RunView run)
{
    public IReadOnlyList<TableRow> Rows { get; } =
    [
        .. from sample in spec.Samples
           let columns = spec.Algorithms.ConvertAll(id => run.Results.Column(sample, id, spec.Algorithms))
           from statistic in Statistic.Of(spec.Kind)
           select new TableRow(sample, statistic, columns.ConvertAll(statistic.Text)),
    ];

    public bool HasOneStatistic => Statistic.Of(spec.Kind).Length == 1;

    /// <summary>One row for each cell, for programs to read.</summary>
    public string ToCsv() => Csv.Write(
        ["sample", "algorithm", "statistic", "value", "trials", "note"],
        Rows.Chunk(Statistic.Of(spec.Kind).Length).SelectMany(CsvRows));

    public string ToMarkdown() =>
        $"### {Escape.Markdown(spec.Label)}\n\n{ToGrid().ToMarkdown()}\n"
        + $"Notes: {Escape.Markdown(run.Notes(spec))}\n";

    public string ToLatex() => $$"""
        \begin{table}
        \centering\scriptsize\setlength{\tabcolsep}{3pt}
        {{ToGrid().ToLatex()}}\caption{{{Escape.Latex($"{spec.Label}. {run.Notes(spec)}")}}}
        \label{{{spec.Id}}}
        \end{table}

        """;

    /// <summary>A row's name. The sample is named on its first row only.</summary>
    private string[] Labels(TableRow row)
    {
        if (HasOneStatistic)
            return [run.Label(row.Sample)];
        bool isFirst = row.Statistic == Statistic.Of(spec.Kind)[0];
        return [isFirst ? run.Label(row.Sample) : "", row.Statistic.Label];
    }

    private Grid ToGrid()
    {
        string[] labels = HasOneStatistic ? ["Sample"] : ["Sample", ""];
        var rows = Rows.Select(row => (string[])[.. Labels(row), .. row.Values]);
        return new([.. labels, .. spec.Algorithms], [.. rows], labels.Length);
    }

    private IEnumerable<string[]> CsvRows(TableRow[] rowsOfSample)
    {
        string sample = rowsOfSample[0].Sample;
        string note = string.Join(' ', run.Caveats(spec, sample));
        long[] trials = [.. spec.Algorithms.Select(id => run.Results[sample, id].Max(result => result.Sizes.Trials))];
        foreach (var row in rowsOfSample)
            foreach (var (i, id) in spec.Algorithms.Index())
                yield return [sample, id, row.Statistic.Id, row.Values[i], $"{trials[i]}", note];
    }
}

/// <summary>One statistic of one sample, as printed for each of a table's algorithms.</summary>
internal sealed record TableRow(string Sample, Statistic Statistic, IReadOnlyList<string> Values);
