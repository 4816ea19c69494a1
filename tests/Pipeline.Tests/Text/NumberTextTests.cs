namespace VcRepro.Pipeline.Tests.Text;

public class NumberTextTests
{
    [TestCase(-0.0, "0")]
    [TestCase(-4e-7, "0")]
    [TestCase(1e-6, "0.000001")]
    [TestCase(0.9999996, "1")]
    [TestCase(-2.5, "-2.5")]
    [TestCase(1e15, "1000000000000000")]
    public void Short_has_no_exponent_and_no_needless_digit(double value, string text) =>
        Assert.That(value.Short(), Is.EqualTo(text));

    [Test]
    public void Hex_keeps_leading_zeros_and_the_order_of_digits()
    {
        var value = new UInt128(0x0012_3456_789a_bcde, 0xf000_0000_0000_0001);
        Assert.That(value.Hex(), Is.EqualTo("00123456789abcdef000000000000001"));
    }
}
