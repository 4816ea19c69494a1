using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace VcRepro.Engine.Formats;

/// <summary>An interpolated string whose numbers read the same in every culture.</summary>
[InterpolatedStringHandler]
internal readonly struct Message(int literalLength, int formattedCount)
{
    private readonly StringBuilder text = new(literalLength + 8 * formattedCount);

    public void AppendLiteral(string literal) => text.Append(literal);

    public void AppendFormatted<T>(T value, string? format = null) =>
        text.Append(value is IFormattable number ? number.ToString(format, CultureInfo.InvariantCulture) : value);

    public override string ToString() => text.ToString();
}
