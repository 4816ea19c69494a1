using System.Buffers.Binary;
using System.Globalization;

namespace VcRepro.Pipeline.Text;

/// <summary>Numbers as outputs print them, whatever the culture.</summary>
internal static class NumberText
{
    // Adding 0.0 turns −0 into 0.
    public static string Fixed(this double value, int decimals) =>
        (Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    /// <summary>At most six decimals, without trailing zeros.</summary>
    public static string Short(this double value)
    {
        double rounded = Math.Round(value, 6) + 0.0;
        if (rounded is not (>= 0 and < 1e9))
            return rounded.ToString("0.######", CultureInfo.InvariantCulture);

        // The same text in a fraction of the time, which counts in a results.csv of millions of numbers.
        var (whole, millionths) = Math.DivRem((long)Math.Round(rounded * 1e6), 1_000_000);
        return millionths == 0 ? whole.Plain() : $"{whole}.{millionths:D6}".TrimEnd('0');
    }

    public static string Plain(this int value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Plain(this long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>The same as the format <c>x32</c>, which is slow.</summary>
    public static string Hex(this UInt128 value)
    {
        Span<byte> bytes = stackalloc byte[16];
        BinaryPrimitives.WriteUInt128BigEndian(bytes, value);
        return Convert.ToHexStringLower(bytes);
    }

    /// <summary>With a comma between thousands.</summary>
    public static string Grouped(this long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    public static string Grouped(this int value) => ((long)value).Grouped();

    /// <summary>"1 graph", "2,000 graphs".</summary>
    public static string WithNoun(this int count, string noun) => $"{count.Grouped()} {noun}{(count == 1 ? "" : "s")}";
}
