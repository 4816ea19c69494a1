using System.Globalization;

namespace VcRepro.Pipeline.Specs;

/// <summary>
/// <c>2..20</c>, or <c>0.1..0.9 by 0.1</c>. It counts in decimals, so its third value is the 0.3 that a list would
/// hold, and names the same random graphs.
/// </summary>
internal sealed record NumberRange(decimal First, decimal Last, decimal Step)
{
    // Far above every parameter's limit, and far below where a decimal overflows.
    private const decimal Largest = 1e12m;

    /// <summary>Null unless the range runs upwards. Only one between whole numbers may leave out its step.</summary>
    public static NumberRange? TryParse(string text)
    {
        string[] parts = text.Split(" by ", count: 2);
        if (parts[0].Split("..") is not [var from, var to])
            return null;
        if (Number(from) is not { } first || Number(to) is not { } last)
            return null;
        bool isWhole = first.Scale == 0 && last.Scale == 0;
        decimal? defaultStep = isWhole ? 1 : null;
        decimal? step = parts is [_, var given] ? Number(given) : defaultStep;
        return step > 0 && first <= last ? new(first, last, step.Value) : null;
    }

    public IEnumerable<double> Values()
    {
        // By way of text, because a cast does not always give the nearest double.
        for (decimal value = First; value <= Last; value += Step)
            yield return double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }

    private static decimal? Number(string text)
    {
        bool isNumber = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value);
        return isNumber && value is >= 0 and <= Largest ? value : null;
    }
}
