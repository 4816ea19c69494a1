using VcRepro.Engine.Graphs;
using VcRepro.Engine.Theory;
using VcRepro.Pipeline.Commands;

namespace VcRepro.Pipeline.Tests.Commands;

[Category("Slow")]
public sealed class ConjectureCommandTests
{
    // An edge, a path of two edges, and a triangle: E[LR] is 1, 4/3 and 2, and E[ED] is always 2.
    private const string Graphs = "A_\nBg\nBw\n";

    [Test]
    public void It_reports_ties_and_the_smallest_gap([Values("-", "graphs.g6")] string source)
    {
        using var folder = new TempFolder();
        folder.Write("graphs.g6", Graphs);
        var result = Tool.Run(Tool.StartInfo(folder.Root, "conjecture", source), source == "-" ? Graphs : "");
        Assert.That((result.ExitCode, result.Error), Is.EqualTo((0, "")));
        Assert.That(result.Output.ReplaceLineEndings("\n"), Is.EqualTo("""
            E[LR] ≤ E[ED] holds on this list
            graphs checked: 3
            ties: 1
              Bw
            counterexamples: 0
            smallest strict gap: 2/3 (0.666667) on Bg

            """));
    }

    [Test]
    public void A_counterexample_is_printed_and_fails_the_check()
    {
        using var output = new StringWriter { NewLine = "\n" };
        int code =
            ConjectureCommand.Run(new Conjecture("ED", "LR"), [Graph.FromEdges(2, new Edge(0, 1))], 1, output);
        Assert.That(code, Is.EqualTo(1));
        Assert.That(output.ToString(),
            Does.StartWith("E[ED] ≤ E[LR] fails").And.EndWith("counterexamples: 1\n  A_\nsmallest strict gap: none\n"));
    }

    // The first is the path on four vertices.
    [TestCase("--leafy 1 1", 0, "E[LR] exactly: 2\nE[ED] exactly: 10/3\n")]
    [TestCase("--leafy 34 2", 1, "fails on K(34,34) with 2 leaves on every vertex\nvertices: 204\nE[LR]: 79.6716")]
    [TestCase("--leafy 100 3", 1, "E[ED]: 221.385")]
    [TestCase("--leafy 101 2", 2, "A must be from 1 to 100")]
    [TestCase("graphs.g6 --leafy 1 1", 2, "either a file")]
    public void The_counterexample_is_checked_exactly(string arguments, int exitCode, string text)
    {
        var result = Tool.Run(Path.GetTempPath(), ["conjecture", .. arguments.Split(' ')]);
        Assert.That(result.ExitCode, Is.EqualTo(exitCode));
        Assert.That((result.Output + result.Error).ReplaceLineEndings("\n"), Does.Contain(text));
    }

    [TestCase("A_\nP???????????????????????\n", "2", "stdin#2: 17 vertices; the limit is 16")]
    [TestCase("A_\nBw\nD~\n", "2", "stdin:3: ")]
    [TestCase("p edge 2 1\ne 1 1\n", "2", "without loops")]
    [TestCase("", "2", "no graph")]
    [TestCase("", "0", "--threads must be a whole number from 1 to 512")]
    public void Bad_input_gives_a_message_and_no_verdict(string input, string threads, string message)
    {
        var result = Tool.Run(Tool.StartInfo(Path.GetTempPath(), "conjecture", "-", "--threads", threads), input);
        Assert.That((result.ExitCode, result.Output), Is.EqualTo((2, "")));
        Assert.That(result.Error, Does.Contain(message));
    }
}
