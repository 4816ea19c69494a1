using System.Globalization;
using ScottPlot;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>An axis that fits the values on it, linear or logarithmic.</summary>
internal sealed class Scale(IEnumerable<double> plotted, bool isLog)
{
    private const int MostTicks = 9;

    private readonly double[] values = [.. plotted.Where(double.IsFinite).Select(WithoutNoise).Distinct().Order()];

    /// <summary>The distance between the outermost values, or a stand-in for it if there is only one.</summary>
    public double Width => values.Length > 1 ? Place(values[^1]) - Place(values[0]) : 1;

    public static Scale Linear(IEnumerable<double> values) => new(values, isLog: false);

    public static Scale Log(IEnumerable<double> values) => new(values, isLog: true);

    /// <summary>Logarithmic if the values span a wide range and would crowd at its low end.</summary>
    public static Scale Suiting(IEnumerable<double> values)
    {
        var linear = Linear(values);
        if (linear.values is not [var least and > 0, .., var most])
            return linear;
        double median = linear.values[(linear.values.Length - 1) / 2];
        bool crowds = most >= 10 * least && median - least < (most - least) / 4;
        return crowds ? Log(linear.values) : linear;
    }

    public double Place(double value) => isLog ? Math.Log10(value) : value;

    public void Apply(IAxis axis, string label, double margin = 0.05)
    {
        axis.Label.Text = isLog ? $"{label} (log scale)" : label;
        if (values is [])
        {
            axis.Range.Set(0, 1);
            axis.SetTicks([], []);
            return;
        }
        double room = values.Length > 1 ? margin * Width : 1;
        axis.Range.Set(Place(values[0]) - room, Place(values[^1]) + room);
        double[] ticks = isLog
            ? LogTicks(Math.Pow(10, axis.Min), Math.Pow(10, axis.Max))
            : LinearTicks(axis.Min, axis.Max);
        axis.SetTicks([.. ticks.Select(Place)], [.. ticks.Select(TickText)]);
    }

    // Values that differ only by rounding would stretch the axis over nothing.
    private static double WithoutNoise(double value) => Math.Round(value, 12);

    private static string TickText(double value) =>
        value.ToString("#,0.############", CultureInfo.InvariantCulture);

    // Multiples of 1, 2 or 5 times a power of ten. Nothing that is plotted is negative.
    private static double[] LinearTicks(double from, double to)
    {
        double least = (to - from) / MostTicks;
        double step = RoundNumbers(least, 10 * least, [1, 2, 5]).First();
        double first = Math.Max(0, Math.Ceiling(from / step));
        return [.. Enumerable.Range(0, MostTicks + 1).Select(i => (first + i) * step).Where(tick => tick <= to)];
    }

    // The values themselves if they are whole and far enough apart, and otherwise round numbers.
    private double[] LogTicks(double from, double to)
    {
        bool areApart = values.Zip(values[1..]).All(pair => Place(pair.Second) - Place(pair.First) > Width / 16);
        if (values.Length > 2 && areApart && values.All(double.IsInteger))
            return values;
        double[][] mantissas = [[1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8], [1, 2, 5], [1, 3], [1]];
        var choices = mantissas.Select(digits => RoundNumbers(from, to, digits).ToArray());
        double[] round = choices.FirstOrDefault(ticks => ticks.Length < MostTicks) ?? choices.Last();
        return round.Length > 1 ? round : LinearTicks(from, to);
    }

    private static IEnumerable<double> RoundNumbers(double from, double to, double[] mantissas)
    {
        for (int exponent = (int)Math.Floor(Math.Log10(from)); Math.Pow(10, exponent) <= to; exponent++)
            foreach (double number in mantissas.Select(mantissa => mantissa * Math.Pow(10, exponent)))
                if (from <= number && number <= to)
                    yield return number;
    }
}
