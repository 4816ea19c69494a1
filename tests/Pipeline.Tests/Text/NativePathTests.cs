namespace VcRepro.Pipeline.Tests.Text;

/// <summary>What Windows does with these is tried in <c>.ci/platforms</c>.</summary>
public class NativePathTests
{
    [TestCase("aux", true)]
    [TestCase("CON", true)]
    [TestCase("nul.v2", true)]
    [TestCase("Lpt1", true)]
    [TestCase("com10", false)]
    [TestCase("conjecture", false)]
    [TestCase("table.aux", false)]
    public void Windows_reserves_the_names_of_devices(string id, bool isReserved) =>
        Assert.That(NativePath.IsReservedOnWindows(id), Is.EqualTo(isReserved));
}
