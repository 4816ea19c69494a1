using System.Runtime.Versioning;
using System.Text.RegularExpressions;
using VcRepro.Pipeline.Commands;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Running.Programs;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Tests;

/// <summary><c>vcrepro init</c>, and docs/own-study.md, which starts from it.</summary>
[Category("Slow")]
public partial class GuideTests
{
    [Test]
    public void The_guide_leads_from_init_to_a_page_of_a_paper()
    {
        using var folder = new TempFolder();
        var init = Tool.Run(folder.Root, "init", "my-study");
        Assert.That(init.ExitCode, Is.Zero, init.Error);
        if (init.Error.Contains("needs Python"))
            Assert.Ignore("Install Python 3 to run this test.");

        // The guide's function replaces the example's, and its other blocks add to the study.
        var blocks = BlocksOfPart(0);
        string program = folder.Read("my-study/mine.py");
        folder.Write("my-study/mine.py", program.Replace("def main():", $"{blocks["python"].Single()}\ndef main():"));
        folder.Write("my-study/graphs/towns.csv", blocks["csv"].Single());
        string spec = folder.Read("my-study/study.yaml").Replace("by 0.2, count: 10", "by 0.4, count: 1");
        folder.Write("my-study/study.yaml", spec + string.Concat(blocks["yaml"]));

        var result = Tool.Run(folder.Root, "run", "my-study/study.yaml", "--out", "reports/study");
        Assert.That(result.ExitCode, Is.Zero, result.Error);
        Assert.That(result.Error, Does.Not.Contain("warning"));
        // A triangle with a tail of two edges: each of its minimal covers has three vertices.
        var towns = ResultsCsv.Read("results", folder.Read("reports/study/results.csv"))
            .Single(row => row is { Sample: "my-graphs", Algorithm: "mine" });
        Assert.That(towns.Graph.Optimum.Upper, Is.EqualTo(3));
        Assert.That(towns.Sizes.Bins, Is.EqualTo(new[] { (3, 100L) }));

        if (ProgramSearch.OfThisProcess.Find("pdflatex", folder.Root) is null)
            Assert.Ignore("The study ran. Install pdflatex to set its page too.");
        folder.Write("paper/paper.tex", blocks["latex"].Single());
        var page = Tool.RunShell(folder["paper"], "pdflatex -interaction=nonstopmode -halt-on-error paper");
        Assert.That(page.ExitCode, Is.Zero, page.Output);
        Assert.That(page.Output, Does.Not.Contain("Overfull").And.Not.Contain("too large"));
    }

    [Test, Platform(Exclude = "Win"), UnsupportedOSPlatform("windows")]
    public void The_guides_spec_runs_a_PACE_solver()
    {
        using var folder = new TempFolder();
        // Like such solvers, it takes any argument for the name of its graph.
        string solver = folder.Write("vc_solver", "#!/bin/sh\ncat $1 >/dev/null && printf 'c-----\\ns vc 3 1\\n2\\n'");
        File.SetUnixFileMode(solver, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        string spec = $"version: 1\n{BlocksOfPart(1)["yaml"].Single()}";
        folder.Write("study.yaml", spec + "samples: [{id: s, graphs: [{family: path, n: 3}]}]");

        var result = Studies.Run(Study.Load(folder["study.yaml"])).Results.Single(row => row.Algorithm is "pace");
        Assert.That(result.Sizes.Bins, Is.EqualTo(new[] { (1, 1L) }), result.Failure?.Cause);
    }

    [Test]
    public void The_example_program_gives_covers_and_the_schema_is_linked()
    {
        using var folder = new TempFolder();
        InitCommand.Init(folder.Root);
        Assert.That(folder.Read("study.yaml"), Does.StartWith("# yaml-language-server: $schema=study.schema.json"));
        Assert.That(folder.Read("study.schema.json"), Is.EqualTo(SpecSchema.Text()));

        var study = Study.Load(folder["study.yaml"]);
        if (ProgramSearch.OfThisProcess.Find(study.Programs[0].Command[0], folder.Root) is null)
            Assert.Ignore("Install Python 3 to run this test.");
        // It covers the end of greater degree, which in a star is the centre.
        var star = Engine.Graphs.Graph.FromEdges(4, new(0, 3), new(1, 3), new(2, 3));
        var outcome = ProgramRunner.For("mine", study.Programs[0], study).Run(star, 0, 5, 1, CancellationToken.None);
        Assert.That(outcome.Sizes.Bins, Is.EqualTo(new[] { (1, 5L) }), outcome.Failure?.Cause);
    }

    [Test]
    public void Init_overwrites_nothing()
    {
        using var folder = new TempFolder();
        string mine = folder.Write("mine.py", "my work");
        Assert.That(() => InitCommand.Init(folder.Root), Throws.Exception.With.Message.Contains("mine.py exists"));
        Assert.That(Directory.GetFiles(folder.Root), Is.EqualTo(new[] { mine }));
        Assert.That(folder.Read("mine.py"), Is.EqualTo("my work"));
    }

    /// <summary>The code of the steps, or of the reference after them, by language.</summary>
    private static ILookup<string, string> BlocksOfPart(int part)
    {
        string text = File.ReadAllText(TestPaths.Repo("docs", "own-study.md")).Split("## Programs")[part];
        return Block().Matches(text)
            .ToLookup(block => block.Groups["language"].Value, block => block.Groups["text"].Value);
    }

    [GeneratedRegex(@"^```(?<language>\w+)\n(?<text>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();
}
