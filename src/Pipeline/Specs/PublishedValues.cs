using VcRepro.Engine;

namespace VcRepro.Pipeline.Specs;

/// <summary>A table's cell as printed. Its sample is the one that the publication states.</summary>
internal sealed record PublishedCell(
    string Id, string Sample, string Algorithm, string Statistic, double Value, CsvRow Row)
{
    /// <summary>The statistics of a table that have a rule for comparing them with a published value.</summary>
    public static string[] StatisticsOf(TableKind kind) => kind switch
    {
        TableKind.Summary or TableKind.MeanSize => ["mean_size"],
        TableKind.ErrorRange => ["error_min", "error_max"],
        TableKind.VarianceRange => ["variance_min", "variance_max"],
        TableKind.Rank => ["rank"],
        TableKind.PathRatio => ["ratio_limit"],
        _ => [],
    };
}

/// <summary>A publication's numbers. They are only ever compared against.</summary>
internal sealed record PublishedValues(
    PublishedSpec Spec,
    IReadOnlyList<PublishedCell> Cells,
    IReadOnlyDictionary<string, SortedDictionary<int, int>> Histograms)
{
    public static PublishedValues Read(
        PublishedSpec spec, SpecFile? tables, SpecFile? histograms, IReadOnlyList<FigureSpec> figures)
    {
        var cells = Rows(tables, "id", "sample", "algorithm", "statistic", "value")
            .Select(row => new PublishedCell(
                row["id"], row["sample"], row["algorithm"], row["statistic"], row.Real("value"), row)).ToList();
        var seen = new HashSet<(string, string, string, string)>();
        if (cells.Find(cell => !seen.Add((cell.Id, cell.Sample, cell.Algorithm, cell.Statistic))) is { } repeated)
            throw new InputException(repeated.Row.File, repeated.Row.Line, "this cell is given twice");

        var bars = new Dictionary<string, SortedDictionary<int, int>>();
        foreach (var row in Rows(histograms, "id", "error_percent", "graphs"))
        {
            var ids = figures.OfType<HistogramFigure>().Select(figure => figure.Id);
            if (!ids.Contains(row["id"]))
                throw new InputException(row.File, row.Line, SpecPart.UnknownText("histogram", row["id"], ids));
            bars.TryAdd(row["id"], []);
            var (percent, graphs) = (row.Whole<int>("error_percent"), row.Whole<int>("graphs"));
            if (graphs is < 1 or > SampleSpec.MaxGraphs)
                throw row.Fault("graphs");
            if (percent is < 0 or > 100 || !bars[row["id"]].TryAdd(percent, graphs))
                throw row.Fault("error_percent");
        }
        return new(spec, cells, bars);
    }

    /// <summary>One unit of the last decimal that a cell's table prints. A cell may drop trailing zeros.</summary>
    public double LastPlace(PublishedCell cell) => Math.Pow(10, -Cells
        .Where(other => (other.Id, other.Statistic) == (cell.Id, cell.Statistic))
        .Max(other => other.Row.Digits("value").SkipWhile(c => c != '.').Skip(1).TakeWhile(char.IsDigit).Count()));

    public bool Covers(ItemSpec item) => Histograms.ContainsKey(item.Id) || Cells.Any(cell => cell.Id == item.Id);

    /// <summary>The sample that the publication states, of which this one may be a variant.</summary>
    public string StatedSample(string sample) =>
        Spec.Variants.SelectMany(variant => variant.Samples).FirstOrDefault(pair => pair.Value == sample).Key ?? sample;

    private static List<CsvRow> Rows(SpecFile? file, params string[] columns) =>
        file is null ? [] : Csv.Read(file.Name, file.Text, columns);
}
