using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Tests.Results;

public class FailuresCsvTests
{
    // A program may print anything, even words of the sentence around them.
    private const string Detail = "it said \"no, (seed 1); the graph is failures/0.gr\"";

    private static readonly GraphFacts Graph = new("g", 1, 2, 1, new(1, 1, default));

    [Test]
    public void Every_kind_of_failure_comes_back_whole()
    {
        var failures = Enum.GetValues<FailureKind>().SelectMany(kind => new Failure[]
        {
            new(kind, Detail),
            new(kind, Detail) { Seed = uint.MaxValue, SeedWasAppended = true, SavedGraph = "failures/1.gr" },
        }).ToList();
        var results = failures.ConvertAll(failure => new Result("s", Graph, "mine", SizeHistogram.Empty, failure));
        using var folder = new TempFolder();
        folder.Write(FailuresCsv.FileName, FailuresCsv.Write(results));
        string path = folder.Write(ResultsCsv.FileName, ResultsCsv.Write(results));

        Assert.That(ResultsCsv.ReadFile(path).Select(result => result.Failure), Is.EqualTo(failures));
    }

    [TestCase("timeout: still running after 2 s (seed 7); the graph is failures/1.gr", "Timeout", "failures/1.gr")]
    [TestCase("crashed with IOException: full; the graph is failures/2.gr", "Exception", "failures/2.gr")]
    [TestCase("contradicts a stated size: known.csv:2 gives the optimum as 1", "ContradictsStatedSize", null)]
    [TestCase("something new", "Unknown", null)]
    public void A_released_run_has_only_the_sentence(string sentence, string kind, string? savedGraph)
    {
        var failure = Failure.FromSentence(sentence);
        Assert.That(($"{failure.Kind}", failure.SavedGraph, $"{failure}"), Is.EqualTo((kind, savedGraph, sentence)));
    }
}
