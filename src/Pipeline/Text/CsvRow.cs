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

    /// <summary>A number with the digits that it was written with, but in plain form.</summary>
    public string Digits(string column) => WrittenNumber.Digits(this[column], HasDecimalCommas);

    public double Real(string column) =>
        WrittenNumber.Plain(Digits(column)) is { } value && double.IsFinite(value) ? value : throw Fault(column);

    public T Whole<T>(string column, NumberStyles style = NumberStyles.Integer) where T : IBinaryInteger<T>
    {
        if (T.TryParse(this[column], style, CultureInfo.InvariantCulture, out var value))
            return value;
        string? digits = WrittenNumber.Whole(this[column], HasDecimalCommas)?.Plain();
        bool isNumber = style is NumberStyles.Integer && T.TryParse(digits, CultureInfo.InvariantCulture, out value);
        return isNumber ? value! : throw Fault(column);
    }

    public InputException Fault(string column)
    {
        string advice = WrittenNumber.MayBeThousands().IsMatch(this[column])
            ? "; its mark may part thousands or start decimals, so leave it out or add a decimal"
            : "";
        return new(File, Line, $"'{this[column]}' is not a valid {column}{advice}");
    }
}
