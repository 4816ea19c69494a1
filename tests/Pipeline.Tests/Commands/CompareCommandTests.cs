using VcRepro.Pipeline.Commands;

namespace VcRepro.Pipeline.Tests.Commands;

[Category("Slow")]
public class CompareCommandTests
{
    private const string Square = "p edge 4 4\ne 1 2\ne 2 3\ne 3 4\ne 4 1\n";

    [Test]
    public void It_ranks_the_algorithms_and_says_how_many_trials_it_chose()
    {
        var result = Tool.Run(Tool.StartInfo(".", "compare", "-", "--algorithms", "ed,DFS,GIC"), Square);
        Assert.That(result.Error, Does.Contain("Running 10,000 trials"));
        Assert.That(result.Output, Does.Match(
            @"^stdin: 4 vertices, 4 edges, optimum 2\n.*\n"
            + @"1 +GIC +2.00 +0.00 +2 +2 +0.0 +[\d.]+ [nµm]s\n2 +DFS +3.00 .* 50.0 .*\n3 +ED +4.00 .* 100.0 .*\n$"));
    }

    [TestCase("p td 3 2\n1 1\n2 3\n", "", "3,2,2")]
    [TestCase("p td 3 2\n1 1\n2 3\n", "--ignore-loops", "3,1,1")]
    [TestCase("p td 1 1\n1 1\n", "", "1,1,1")]
    [TestCase("p edge 5 0\n", "", "5,0,0")]
    [TestCase("p edge 4 0\n", "--complement", "4,3,3")]
    public void Loops_and_degenerate_graphs_give_the_right_sizes(
        string graph, string option, string verticesOptimumAndMean)
    {
        var result = Tool.Run(
            Tool.StartInfo(".", ["compare", "-", "--csv", "--trials", "200", .. option is "" ? [] : new[] { option }]),
            graph);
        Assert.That(result.ExitCode, Is.Zero, result.Error);
        Assert.That(
            string.Join(',', Studies.Rows(result.Output, "vertices", "optimum_upper", "mean")[0].Cells),
            Is.EqualTo(verticesOptimumAndMean));
    }

    [Test]
    public void Without_an_optimum_the_error_is_a_range() => Assert.That(
        Tool.Run(Tool.StartInfo(".", "compare", "-", "--no-optimum", "--algorithms", "DFS"), Square).Output,
        Does.Contain("optimum not proven, from").And.Match(@" 0\.0 to \d+\.\d "));

    [Test]
    public void Out_adds_a_report_whose_spec_gives_the_same_results()
    {
        using var folder = new TempFolder();
        folder.Write("my graph 😀.csv", "a;b\nb;c\nc;a\nc;d\n");
        var result = Tool.Run(
            folder.Root, "compare", "my graph 😀.csv", "--no-header", "--separator", ";", "--csv", "--out", "out");
        Assert.That(result.ExitCode, Is.Zero, result.Error);
        Assert.That(folder.Read("out/results.csv"), Is.EqualTo(result.Output));
        Assert.That(
            folder.Read("out/report.md"),
            Does.Contain("`vcrepro compare 'my graph 😀.csv' --no-header --separator ';'"));

        Assert.That(Tool.Run(folder.Root, "run", "out/specs/compare.yaml", "--out", "again").ExitCode, Is.Zero);
        Assert.That(folder.Read("again/results.csv").Replace("../../", ""), Is.EqualTo(result.Output));
    }

    [Test]
    public void A_graph_from_standard_input_is_saved_with_the_spec()
    {
        using var folder = new TempFolder();
        var first = Tool.Run(Tool.StartInfo(folder.Root, "compare", "-", "--csv", "--out", "out"), Square);
        Assert.That(Tool.Run(folder.Root, "run", "out/specs/compare.yaml", "--out", "out").ExitCode, Is.Zero);
        Assert.That(folder.Read("out/results.csv").Replace("graphs/stdin", "stdin"), Is.EqualTo(first.Output));
        Assert.That(folder.Read("out/specs/graphs/stdin"), Is.EqualTo(Square));
    }

    [Test]
    public void Wildcards_work_without_a_shell_and_an_optimum_admits_to_ignoring_weights()
    {
        using var folder = new TempFolder();
        folder.Write("in/b.graph", "2 1 10\n5 2\n7 1\n");
        folder.Write("in/a.graph", "2 1\n2\n1\n");
        folder.Write("in/c.txt", "not a graph");
        var result = Tool.Run(folder.Root, "compare", "in/*.graph", "--algorithms", "GIC", "--trials", "1");
        Assert.That(
            result.Output,
            Does.Match(@"(?s)^in.a.graph: [^\n]*optimum 1\n.*b.graph: [^\n]*optimum 1, ignoring the vertex weights\n"));
        Assert.That(
            Tool.Run(folder.Root, "solve", "in/b.graph").Error,
            Does.Contain("proven optimal; this counts vertices and ignores their weights"));
    }

    [TestCase("compare missing.gr", "missing.gr")]
    [TestCase("compare - --algorithms XY", "unknown algorithm 'XY'; choose from GIC")]
    [TestCase("compare - --trials 0", "--trials must be a whole number from 1")]
    [TestCase("merge  --out merged", "an argument is empty")]
    [TestCase("reproduce --only table-9", "unknown id 'table-9'; choose from table-")]
    [TestCase("reproduce --profile slow", "quick")]
    [TestCase("reproduce --shard 2/2", "--shard must be I/N")]
    [TestCase("reproduce --shards 2", "--executor slurm needs --shards N")]
    [TestCase("reproduce --data nowhere", "nowhere: there is no such data folder")]
    public void Bad_usage_exits_2_with_one_clear_message(string arguments, string message)
    {
        using var folder = new TempFolder();
        var result = Tool.Run(folder.Root, arguments.Split(' '));
        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Error, Does.StartWith("error: ").And.Contain(message).And.Not.Contain("   at "));
        Assert.That(Directory.GetFileSystemEntries(folder.Root), Is.Empty);
    }

    [Test]
    public void Every_commands_help_has_an_example_that_parses()
    {
        foreach (var command in Cli.Root().Subcommands)
            Assert.That(
                Cli.Root().Parse(command.Description.Split("Example: vcrepro ")[1]).Errors,
                Is.Empty,
                command.Name);
    }
}
