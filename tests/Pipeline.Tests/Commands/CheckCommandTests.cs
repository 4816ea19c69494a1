namespace VcRepro.Pipeline.Tests.Commands;

[Category("Slow")]
internal sealed class CheckCommandTests
{
    private const string Looped = "p td 3 2\n1 1\n2 3";

    [TestCase(Looped, "c by hand\ns vc 3 2\n3\n1", 0, "a vertex cover of size 2")]
    [TestCase(Looped, "1", 1, "the edge between '2' and '3' is uncovered")]
    [TestCase(Looped, "2", 1, "the loop at '1' is uncovered")]
    [TestCase(Looped, "s vc 3 2\n1", 2, "cut short")]
    [TestCase(Looped, "s vc 4 2\n1\n2", 2, "for 4 vertices")]
    [TestCase(Looped, "1\n0", 2, "cover:2: graph has no vertex '0'")]
    [TestCase(Looped, "1\n2\n2", 2, "listed twice")]
    [TestCase(Looped, "c-----\ncomment\ns vc 3 2\n3\n1", 0, "size 2")]
    [TestCase("1,2\n2,3", "cover\n2", 0, "size 1")]
    [TestCase("ant,cat\ncat,dog", "c-----\nc by hand\ncat", 0, "size 1")]
    [TestCase("ant,cat\ncat,dog", "cat\ncow", 2, "no vertex 'cow'")]
    [TestCase("a,c\nc,d e", "c", 0, "size 1")]
    [TestCase("a,c\nc,d e", "a", 1, "between 'c' and 'd e'")]
    [TestCase("A_\nA_", "s vc 2 1\n1", 2, "no cover for graph#2")]
    [TestCase("A_", "s vc 2 1\n1\ns vc 2 1\n1", 2, "more covers than graphs")]
    public void Judges(string graph, string cover, int exitCode, string message)
    {
        using var folder = new TempFolder();
        folder.Write("graph", graph);
        folder.Write("cover", cover);
        var result = Tool.Run(folder.Root, "check", "graph", "cover");
        Assert.That(result.Output + result.Error, Does.Contain(message));
        Assert.That(result.ExitCode, Is.EqualTo(exitCode));
    }

    [TestCase("A_\nC~\n:Fa@x^", 3)]
    [TestCase("graph [ node [ id 1 label \"c 1\" ] edge [ source 1 target 1 ] ] graph [ ]", 2)]
    public void Accepts_what_solve_prints_for_many_graphs(string graphs, int count)
    {
        using var folder = new TempFolder();
        folder.Write("graphs", graphs);
        var result = Tool.Run(Tool.StartInfo(folder.Root, "check", "graphs", "-"),
            Tool.Run(folder.Root, "solve", "graphs").Output);
        Assert.That((result.ExitCode, result.Output.Count('\n')), Is.EqualTo((0, count)));
    }
}
