using System.Globalization;
using System.Text;
using nietras.SeparatedValues;
using VcRepro.Engine;

namespace VcRepro.Pipeline.Text;

/// <summary>Reads and writes the tool's own CSV files.</summary>
internal static class Csv
{
    private const string FormulaStarts = "=+-@\t'";
    private const int MostLinesToHeader = 10;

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
    public static List<CsvRow> Read(string file, string text, params string[] columns)
    {
        var (headerLine, separator, names) = FindHeader(text, columns[0]);
        int[] places = [.. columns.Select(column => names.IndexOf(column))];
        if (Array.IndexOf(places, -1) is >= 0 and int missing)
            throw new InputException(file, headerLine, $"the column '{columns[missing]}' is missing");

        var rows = new List<CsvRow>();
        using var reader = Sep.New(separator).Reader(options => options with
        {
            HasHeader = false,
            Unescape = true,
            Trim = SepTrim.Outer,
            DisableColCountCheck = true,
        }).FromText(text);
        foreach (var row in reader)
        {
            int line = row.RowIndex + 1;
            if (line <= headerLine || row.Span.Trim(" \t,;").IsEmpty)
                continue;
            // No cell of these files has a line break, so this is a stray quote that has swallowed the next rows.
            if (row.Span.Contains('\n'))
                throw new InputException(file, line, "a quote is not closed on its line");
            if (row.ColCount > names.Count || row.ColCount <= places.Max())
                throw new InputException(file, line, $"{row.ColCount} cells, but the header has {names.Count}");
            var cells = new string[places.Length];
            for (int i = 0; i < cells.Length; i++)
                cells[i] = Restore(row[places[i]].ToString());
            rows.Add(new(file, line, columns, cells) { HasDecimalCommas = separator == ';' });
        }
        return rows;
    }

    private static string Lines(IEnumerable<IReadOnlyList<string>> rows)
    {
        var text = new StringWriter { NewLine = "\n" };
        var format = Sep.New(',').Writer(options => options with { Escape = true, WriteHeader = false });
        using (var writer = format.To(text))
            foreach (var cells in rows)
            {
                using var row = writer.NewRow();
                for (int i = 0; i < cells.Count; i++)
                    row[i].Set(Defuse(cells[i].ReplaceLineEndings(" ")));
            }
        return text.ToString();
    }

    /// <summary>The first line that names this column, with its names in lower case.</summary>
    public static (int Line, char Separator, List<string> Names) FindHeader(string text, string column)
    {
        using var lines = new StringReader(text);
        for (int number = 1; number <= MostLinesToHeader && lines.ReadLine() is { } line; number++)
        {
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
