using System.Diagnostics;

namespace VcRepro.Pipeline.Tests.Commands;

[Category("Slow")]
internal sealed class SolveCommandTests
{
    private static ToolResult Solve(string graph, params string[] options) =>
        Tool.Run(Tool.StartInfo(Path.GetTempPath(), ["solve", "-", .. options]), graph);

    [TestCase("p td 3 2\n1 1\n2 3", "", "s vc 3 2\n1\n")]
    [TestCase("p td 3 2\n1 1\n2 3", "--ignore-loops", "s vc 3 1\n")]
    [TestCase("p edge 3 0", "", "s vc 3 0\n")]
    [TestCase("C~", "", "s vc 4 3\n")]
    [TestCase("C~", "--complement", "s vc 4 0\n")]
    [TestCase("C#,F#\nF#,Go", "", "F#\n")]
    public void Proves_small_optima(string graph, string option, string start)
    {
        var result = Solve(graph, option == "" ? [] : [option]);
        Assert.That(result.Output, Does.StartWith(start));
        Assert.That(result.Error, Does.Contain(", proven optimal"));
        Assert.That(result.ExitCode, Is.Zero);
    }

    [Test]
    public void An_algorithm_runs_once_and_claims_no_optimum()
    {
        var result = Solve("a b\nc c\nc d", "--algorithm", "ed", "--seed", "5");
        Assert.That(result.Output, Is.EqualTo("a\nb\nc\n"));
        Assert.That(result.Error, Does.Contain("ED with seed 5").And.Not.Contain("optimal"));
    }

    [TestCase("--time-limit", "NaN")]
    [TestCase("--format", "xls")]
    [TestCase("--columns", "1,1")]
    [TestCase("--encoding", "nonsense")]
    public void A_bad_option_is_named(string option, string value)
    {
        var result = Solve("a b", option, value);
        Assert.That((result.ExitCode, result.Output), Is.EqualTo((2, "")));
        Assert.That(result.Error, Does.Contain($"'{value}'"));
    }

    [Test]
    public void Out_of_time_it_gives_a_cover_and_bounds()
    {
        using var folder = HardGraph();
        var result = Tool.Run(folder.Root, "solve", "hard.gr", "--time-limit", "0.2");
        Assert.That(result.Error, Does.Contain("not proven").And.Contain("time limit").And.Contain("between"));
        AssertCovers(folder, result.Output);
    }

    [Test, Platform(Exclude = "Win")]
    public void A_signal_prints_the_best_so_far([Values("-INT", "-TERM")] string signal)
    {
        using var folder = HardGraph();
        using var solver = Process.Start(Tool.Interruptible(folder.Root, "solve", "hard.gr", "--time-limit", "20"));
        Assert.That(solver.StandardError.ReadLine(), Does.Contain("searching"));
        using (var kill = Process.Start("sh", ["-c", $"kill {signal} {solver.Id}"]))
            kill.WaitForExit();
        AssertCovers(folder, solver.StandardOutput.ReadToEnd());
        Assert.That(solver.StandardError.ReadToEnd(), Does.Contain("when interrupted"));
    }

    [Test]
    public void Proves_the_optimum_of_every_published_file()
    {
        string[][] index = [.. File.ReadLines(TestPaths.ThirdParty("graphs", "INDEX.tsv")).Skip(1)
            .Select(line => line.Split('\t'))];
        Assert.That(index, Is.Not.Empty);
        using var scope = Assert.EnterMultipleScope();
        foreach (string[] row in index)
        {
            var result =
                Tool.Run(TestPaths.ThirdParty("graphs"), "solve", row[0], "--ignore-loops", "--time-limit", "30");
            string verdict =
                result.Error.Split('\n').FirstOrDefault(line => line.Contains("cover of size"), result.Error);
            Assert.That(verdict.Replace(",", ""), Does.Contain($"cover of size {row[4]} proven optimal"), row[0]);
        }
    }

    private static TempFolder HardGraph()
    {
        var folder = new TempFolder();
        Tool.Run(folder.Root, "generate", "gnp", "n=1000", "p=0.02", "--out", "hard.gr");
        return folder;
    }

    private static void AssertCovers(TempFolder folder, string cover) =>
        Assert.That(Tool.Run(Tool.StartInfo(folder.Root, "check", "hard.gr", "-"), cover).ExitCode, Is.Zero);
}
