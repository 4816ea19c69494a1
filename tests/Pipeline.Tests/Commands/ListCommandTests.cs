using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Generators;

namespace VcRepro.Pipeline.Tests.Commands;

public class ListCommandTests
{
    [Test]
    public void Everything_that_a_spec_can_name_starts_a_line()
    {
        string output = Tool.Run(".", "list").Output;
        var firstWords = output.Split('\n').Select(line => line.Split(' ')[0]);
        Assert.That(firstWords, Is.SupersetOf(AlgorithmRegistry.Standard.Select(algorithm => algorithm.Id)));
        Assert.That(firstWords, Is.SupersetOf(GraphFamily.All.Select(family => family.Name)));
        Assert.That(firstWords, Is.SupersetOf(FormatNames.All.Select(format => format.Name)));
        Assert.That(firstWords, Is.SupersetOf(new[] { "bhoslib", "dimacs", "pace2019", "networks" }));
        foreach (var algorithm in AlgorithmRegistry.Unpruned)
            Assert.That(output, Does.Contain(algorithm.Rule).And.Contain(algorithm.Guarantees.Text));
    }
}
