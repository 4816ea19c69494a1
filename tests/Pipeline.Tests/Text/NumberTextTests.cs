using System.Globalization;
using VcRepro.Engine.Statistics;

namespace VcRepro.Pipeline.Tests.Text;

/// <summary>The quick ways to write numbers are held against the runtime's formats.</summary>
public class NumberTextTests
{
    [Test]
    public void Short_is_the_runtimes_text_at_every_magnitude()
    {
        var rng = new Rng(1);
        List<double> values = [0, -0.0, 10, 100.5, 1e-6, 4e-7, 0.9999996, 999_999_999.9999999, -2.5, double.NaN];
        for (int i = 0; i < 20_000; i++)
            values.Add(rng.NextDouble() * Math.Pow(10, rng.Below(20) - 7));

        static string Expected(double value) =>
            (Math.Round(value, 6) + 0.0).ToString("0.######", CultureInfo.InvariantCulture);
        Assert.That(values.Where(value => value.Short() != Expected(value)), Is.Empty);
    }

    [Test]
    public void Hex_keeps_leading_zeros_and_the_order_of_digits()
    {
        var value = new UInt128(0x0012_3456_789a_bcde, 0xf000_0000_0000_0001);
        Assert.That(value.Hex(), Is.EqualTo($"{value:x32}"));
    }
}
