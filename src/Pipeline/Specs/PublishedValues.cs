using VcRepro.Engine;

namespace VcRepro.Pipeline.Specs;

/// <summary>A table's cell as printed. Its sample is the one that the publication states.</summary>
internal sealed record PublishedCell(
    string Id, string Sample, string Algorithm, string Statistic, double Value, CsvRow Row)
{
    /// <summary>How many digits it has after the point.</summary>
    public int Decimals => WrittenNumber.Decimals(Row.Digits("value"));
}

/// <summary>A publication's numbers. They are only ever compared against.</summary>
internal sealed record PublishedValues(
    PublishedSpec Spec,
    IReadOnlyList<PublishedCell> Cells,
    IReadOnlyDictionary<string, SortedDictionary<int, int>> Histograms)
{
    /// <summary>How many cells and histograms there are.</summary>
    public int Count => Cells.Count + Histograms.Count;

    public static PublishedValues Read(
        PublishedSpec spec, SpecFile? tables, SpecFile? histograms, IReadOnlyList<FigureSpec> figures,
        Func<CsvRow, bool> isWanted)
    {
        var cells = ReadCells(Rows(tables, "id", "sample", "algorithm", "statistic", "value").Where(isWanted));
        var bars = ReadHistograms(Rows(histograms, "id", "error_percent", "graphs").Where(isWanted), figures);
        return new(spec, cells, bars);
    }

    /// <summary>One unit of the last decimal that a cell's table prints. A cell may drop trailing zeros.</summary>
    public double LastPlace(PublishedCell cell)
    {
        var alike = Cells.Where(other => other.Id == cell.Id && other.Statistic == cell.Statistic);
        return Math.Pow(10, -alike.Max(other => other.Decimals));
    }

    public bool Covers(ItemSpec item) => Histograms.ContainsKey(item.Id) || Cells.Any(cell => cell.Id == item.Id);

    /// <summary>The sample that the publication states, of which this one may be a variant.</summary>
    public string StatedSample(string sample) =>
        Spec.Variants.SelectMany(variant => variant.Samples).FirstOrDefault(pair => pair.Value == sample).Key ?? sample;

    private static List<PublishedCell> ReadCells(IEnumerable<CsvRow> rows)
    {
        List<PublishedCell> cells = [];
        var seen = new HashSet<(string, string, string, string)>();
        foreach (var row in rows)
        {
            var cell = new PublishedCell(
                row["id"], row["sample"], row["algorithm"], row["statistic"], row.Real("value"), row);
            if (!seen.Add((cell.Id, cell.Sample, cell.Algorithm, cell.Statistic)))
                throw new InputException(row.File, row.Line, "this cell is given twice");
            cells.Add(cell);
        }
        return cells;
    }

    private static Dictionary<string, SortedDictionary<int, int>> ReadHistograms(
        IEnumerable<CsvRow> rows, IReadOnlyList<FigureSpec> figures)
    {
        var ids = figures.OfType<HistogramFigure>().Select(figure => figure.Id).ToList();
        var bars = new Dictionary<string, SortedDictionary<int, int>>();
        foreach (var row in rows)
        {
            if (!ids.Contains(row["id"]))
                throw new InputException(row.File, row.Line, SpecPart.UnknownText("histogram", row["id"], ids));
            bars.TryAdd(row["id"], []);
            int percent = row.Whole<int>("error_percent");
            int graphs = row.Whole<int>("graphs");
            if (graphs is < 1 or > SampleSpec.MaxGraphs)
                throw row.Fault("graphs");
            if (percent is < 0 or > 100 || bars[row["id"]].ContainsKey(percent))
                throw row.Fault("error_percent");
            bars[row["id"]].Add(percent, graphs);
        }
        return bars;
    }

    // The last column holds the value.
    private static List<CsvRow> Rows(SpecFile? file, params string[] columns) =>
        file is null ? [] : new WrittenTable(file).Rows(columns, columns[^1]);
}
