using System.Globalization;
using System.Numerics;
using VcRepro.Engine;

namespace VcRepro.Pipeline.Text;

internal sealed record CsvRow(string File, int Line, string[] Columns, string[] Cells)
{
    /// <summary>Spreadsheets separate cells by semicolons where the comma is the decimal mark.</summary>
    public bool HasDecimalCommas { get; init; }

    public string this[string column] => Cells[Array.IndexOf(Columns, column)];

    public string? Optional(string column) => this[column] is "" ? null : this[column];

    /// <summary>A number as it was written, but with a decimal point.</summary>
    public string Digits(string column) => HasDecimalCommas ? this[column].Replace(',', '.') : this[column];

    public double Real(string column) => Parse<double>(column, NumberStyles.Float);

    public T Whole<T>(string column, NumberStyles style = NumberStyles.Integer) where T : IBinaryInteger<T> =>
        Parse<T>(column, style);

    public InputException Fault(string column) => new(File, Line, $"'{this[column]}' is not a valid {column}");

    private T Parse<T>(string column, NumberStyles style) where T : INumberBase<T> =>
        T.TryParse(Digits(column), style, CultureInfo.InvariantCulture, out var value) && T.IsFinite(value)
            ? value
            : throw Fault(column);
}
