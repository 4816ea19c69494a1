using System.Buffers;
using System.Globalization;
using System.Text;
using nietras.SeparatedValues;
using VcRepro.Engine;

namespace VcRepro.Pipeline.Text;

/// <summary>Reads and writes the tool's own CSV files.</summary>
internal static class Csv
{
    private const int MostLinesToHeader = 10;

    private static readonly SearchValues<char> FormulaStarts = SearchValues.Create("=+-@\t'");
    private static readonly SearchValues<char> QuotedOrReplaced = SearchValues.Create(",\"\r\n\f\u0085\u2028\u2029");

    public static string Write(IReadOnlyList<string> header, IEnumerable<IReadOnlyList<string>> rows) =>
        Lines(rows.Prepend(header));

    /// <summary>Writes any number of rows, on every core and in little memory.</summary>
    public static void Write<T>(string[] header, IEnumerable<T> items, Func<T, string[]> cells, Stream stream)
    {
        const int RowsAtOnce = 8192, RowsOnAThread = 128;
        stream.Write(Encoding.UTF8.GetBytes(Lines([header])));
        foreach (var batch in items.Chunk(RowsAtOnce))
        {
            var parts = batch.Chunk(RowsOnAThread).ToArray().AsParallel().AsOrdered()
                .Select(part => Encoding.UTF8.GetBytes(Lines(part.Select(cells))));
            foreach (byte[] part in parts.ToArray())
                stream.Write(part);
        }
    }

    /// <summary>
    /// The rows of a file that has at least these columns, each with its cells in the order asked for. The header is
    /// the first line that names the first of them, so a title or a spreadsheet's <c>sep=</c> line may stand above it.
    /// </summary>
    public static List<CsvRow> Read(string file, string text, params string[] columns) =>
        [.. Rows(file, () => new StringReader(text), columns)];

    /// <summary>Like <see cref="Read"/>, but a row at a time, for a file of any size.</summary>
    public static IEnumerable<CsvRow> ReadFile(string path, params string[] columns) =>
        Rows(path, () => new StreamReader(path), columns);

    /// <summary>The first line that names this column, with its names in lower case.</summary>
    public static (int Line, char Separator, List<string> Names) FindHeader(string text, string column) =>
        FindHeader(() => new StringReader(text), column);

    private static IEnumerable<CsvRow> Rows(string file, Func<TextReader> open, string[] columns)
    {
        var (headerLine, separator, names) = FindHeader(open, columns[0]);
        if (columns.Except(names).FirstOrDefault() is { } missing)
            throw new InputException(file, headerLine, $"the column '{missing}' is missing");
        int[] places = [.. columns.Select(column => names.IndexOf(column))];
        int lastPlace = places.Max();

        using var text = open();
        using var reader = Sep.New(separator).Reader(options => options with
        {
            HasHeader = false,
            Unescape = true,
            Trim = SepTrim.Outer,
            DisableColCountCheck = true,
        }).From(text);
        while (reader.MoveNext())
        {
            var row = reader.Current;
            int line = row.RowIndex + 1;
            if (line <= headerLine || row.Span.Trim(" \t,;").IsEmpty)
                continue;
            // No cell of these files has a line break, so this is a stray quote that has swallowed the next rows.
            if (row.Span.Contains('\n'))
                throw new InputException(file, line, "a quote is not closed on its line");
            if (row.ColCount > names.Count || row.ColCount <= lastPlace)
                throw new InputException(file, line, $"{row.ColCount} cells, but the header has {names.Count}");
            var cells = new string[places.Length];
            for (int i = 0; i < cells.Length; i++)
                cells[i] = Restore(row[places[i]].ToString());
            yield return new(file, line, columns, cells) { HasDecimalCommas = separator == ';' };
        }
    }

    private static string Lines(IEnumerable<IReadOnlyList<string>> rows)
    {
        var text = new StringBuilder();
        foreach (var cells in rows)
        {
            int count = cells.Count;
            for (int i = 0; i < count; i++)
                text.Append(Cell(cells[i])).Append(i < count - 1 ? ',' : '\n');
        }
        return text.ToString();
    }

    private static string Cell(string text)
    {
        if (!text.ContainsAny(QuotedOrReplaced))
            return Defuse(text);
        string line = Defuse(text.ReplaceLineEndings(" "));
        return line.ContainsAny(',', '"') ? $"\"{line.Replace("\"", "\"\"")}\"" : line;
    }

    private static (int Line, char Separator, List<string> Names) FindHeader(Func<TextReader> open, string column)
    {
        using var lines = open();
        for (int number = 1; number <= MostLinesToHeader; number++)
        {
            string line = lines.ReadLine() ?? "";
            char separator = ",;\t".MaxBy(candidate => line.Count(c => c == candidate));
            var names = line.Split(separator).Select(name => name.Trim(' ', '"').ToLowerInvariant()).ToList();
            if (names.Contains(column))
                return (number, separator, names);
        }
        return (1, ',', []);
    }

    // A spreadsheet would run a cell such as "=1+1"; a leading apostrophe keeps it text.
    private static string Defuse(string cell)
    {
        bool startsFormula = cell.Length > 0 && FormulaStarts.Contains(cell[0]);
        return startsFormula && !double.TryParse(cell, CultureInfo.InvariantCulture, out _) ? $"'{cell}" : cell;
    }

    private static string Restore(string cell) =>
        cell is ['\'', var next, ..] && FormulaStarts.Contains(next) ? cell[1..] : cell;
}
