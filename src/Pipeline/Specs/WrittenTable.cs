using VcRepro.Engine;

namespace VcRepro.Pipeline.Specs;

/// <summary>A CSV file of values that a person wrote or pasted: optima, or a publication's numbers.</summary>
internal sealed class WrittenTable(SpecFile file)
{
    private const int MostLinesNamed = 10;

    private static readonly string[] Blanks =
        ["", "-", "--", "–", "—", "?", "NA", "N/A", "N.A.", "#N/A", "<NA>", "NaN", "null", "None"];

    /// <summary>Without any Markdown fence and what is outside it. Each line keeps its number.</summary>
    public string Text { get; } = Unfenced(file);

    public static bool IsBlank(string cell) => Blanks.Contains(cell.Trim(), StringComparer.OrdinalIgnoreCase);

    /// <summary>The rows that have a value. The others are skipped, with a note that names their lines.</summary>
    /// <param name="columns">Those to read.</param>
    /// <param name="valueColumns">Those of which a row must fill one.</param>
    public List<CsvRow> Rows(string[] columns, params string[] valueColumns)
    {
        var rows = Csv.Read(file.Name, Text, columns);
        if (rows is [])
            Terminal.Warn($"{file.Name} has a header and no rows, so it gives no values");
        var byBlankness = rows.ToLookup(row => valueColumns.All(column => IsBlank(row[column])));
        int[] lines = [.. byBlankness[true].Select(row => row.Line)];
        foreach (int line in lines.Take(MostLinesNamed))
            Terminal.Note($"note: {file.Name}:{line}: this row has no value, and is skipped");
        if (lines.Length > MostLinesNamed)
            Terminal.Note($"note: {file.Name}: so are {lines.Length - MostLinesNamed} more, down to line {lines[^1]}");
        return [.. byBlankness[false]];
    }

    private static string Unfenced(SpecFile file)
    {
        string[] lines = file.Text.Split('\n');
        int[] fences = [.. Enumerable.Range(0, lines.Length).Where(i => IsFence(lines[i]))];
        if (fences.Length > 2)
            throw new InputException(file.Name, fences[2] + 1, "a second Markdown fence opens here; keep one table");
        // A lone fence is what a careless copy leaves, at either end.
        bool IsInside(int i) => fences is [var open, var close] ? open < i && i < close : !fences.Contains(i);
        string[] kept = [.. lines.Select((line, i) => IsInside(i) ? line : "")];

        if (Array.FindIndex(kept, IsMarkdownRule) is >= 0 and var rule)
            throw new InputException(
                file.Name, rule + 1, "this is a Markdown table; part its cells by commas, and remove this line");
        return string.Join('\n', kept);
    }

    private static bool IsFence(string line) => line.TrimStart() is ['`', '`', '`', ..] or ['~', '~', '~', ..];

    private static bool IsMarkdownRule(string line) =>
        line.Contains('|') && line.Contains('-') && !line.AsSpan().ContainsAnyExcept("|-: \t");
}
