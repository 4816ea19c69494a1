using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Generators;
using VcRepro.Pipeline.Reporting;

namespace VcRepro.Pipeline.Tests.Commands;

public class ListCommandTests
{
    [Test]
    public void Everything_that_a_spec_can_name_starts_a_line()
    {
        var firstWords = Tool.Run(".", "list").Output.Split('\n').Select(line => line.Split(' ')[0]);
        Assert.That(firstWords, Is.SupersetOf(AlgorithmRegistry.Standard.Select(algorithm => algorithm.Id)));
        Assert.That(firstWords, Is.SupersetOf(GraphFamily.All.Select(family => family.Name)));
        Assert.That(firstWords, Is.SupersetOf(FormatNames.All.Select(format => format.Name)));
    }

    [Test]
    public void The_words_agree_with_the_guarantees_that_runs_check()
    {
        foreach (var algorithm in AlgorithmRegistry.Standard)
        {
            string words = AlgorithmDescriptions.Of(algorithm.Id).Guarantee;
            Assert.That(words.Contains("Minimal"), Is.EqualTo(algorithm.Guarantees.Minimal), algorithm.Id);
            Assert.That(words.Contains("2 · OPT on average"), Is.EqualTo(algorithm.Guarantees.MeanRatio == 2));
        }
    }

    [Test]
    public void A_pruned_program_is_described_too() =>
        Assert.That(AlgorithmDescriptions.Of("mine+prune").Guarantee, Is.EqualTo(AlgorithmDescriptions.PruneGuarantee));
}
