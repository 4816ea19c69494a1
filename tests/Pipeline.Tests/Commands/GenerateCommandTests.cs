using VcRepro.Engine.Formats;
using VcRepro.Engine.Generators;

namespace VcRepro.Pipeline.Tests.Commands;

[Category("Slow")]
internal sealed class GenerateCommandTests
{
    [Test]
    public void Writes_pace_to_standard_output() =>
        Assert.That(Tool.Run(Path.GetTempPath(), "generate", "path", "n=3"),
            Is.EqualTo(new ToolResult(0, "p td 3 2\n1 2\n2 3\n", "")));

    [TestCase("g.mtx.gz", GraphFormat.MatrixMarket)]
    [TestCase("g.csv", GraphFormat.EdgeList)]
    public void The_extension_picks_the_format_and_the_seed_the_graph(string file, GraphFormat format)
    {
        using var folder = new TempFolder();
        Tool.Run(folder.Root, "generate", "gnp", "n=30", "p=0.1", "--seed", "3", "--out", file);
        var expected = GraphFamily.Get("gnp")
            .Generate(new Dictionary<string, double> { ["n"] = 30, ["p"] = 0.1 }, seed: 3).Graph;
        var document = GraphReader.Read(folder[file]).Single();
        Assert.That((document.Format, document.Graph.Fingerprint), Is.EqualTo((format, expected.Fingerprint)));
    }

    [Test]
    public void A_file_is_replaced_only_by_force_and_only_by_a_whole_graph()
    {
        using var folder = new TempFolder();
        folder.Write("g", "mine");
        Assert.That(Tool.Run(folder.Root, "generate", "path", "n=2", "--out", "g").Error, Does.Contain("--force"));
        Assert.That(Tool.Run(folder.Root, "generate", "path", "n=30000", "--format", "graph6", "--out", "g", "--force")
            .ExitCode, Is.EqualTo(2));
        Assert.That(folder.Read("g"), Is.EqualTo("mine"));
        Tool.Run(folder.Root, "generate", "path", "n=2", "--out", "g", "--force");
        Assert.That(folder.Read("g"), Is.EqualTo("p td 2 1\n1 2\n"));
        Assert.That(Directory.GetFiles(folder.Root), Has.Length.EqualTo(1));
    }

    [TestCase("", "grid a=A b=B")]
    [TestCase("wheel", "choose from path")]
    [TestCase("gnp n=5", "gnp n=N p=P")]
    [TestCase("gnp n=5 p=0,1", "not NAME=NUMBER")]
    [TestCase("path n=2 --out missing/g.gr", "no such folder")]
    public void An_error_says_what_to_write(string arguments, string message)
    {
        using var folder = new TempFolder();
        var result =
            Tool.Run(folder.Root, ["generate", .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        Assert.That(result.Error, Does.Contain(message));
        Assert.That(result.ExitCode, Is.EqualTo(2));
    }
}
