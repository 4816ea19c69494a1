using VcRepro.Engine;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Tests.Specs;

public class WrittenTableTests
{
    [TestCase("```csv\ngraph,optimum\ng,7\n```\n", 3)]
    [TestCase("The graph,\nas asked:\n\n  ~~~\ngraph,optimum\ng,7\n  ~~~\nAnything else?", 6)]
    [TestCase("graph,optimum\ng,7\n```", 2)]
    public void A_table_is_read_from_inside_a_markdown_fence(string text, int line)
    {
        var row = new StatedSizes(new SpecFile("optima.csv", text)).Find("g");
        Assert.That((row.Size, row.Line), Is.EqualTo((7, line)));
    }

    [TestCase("| graph | optimum |\n| --- | ---: |\n| g | 7 |", "optima.csv:2: this is a Markdown table")]
    [TestCase("```\ngraph,optimum\n```\n```\ng,7\n```", "optima.csv:4: a second Markdown fence")]
    public void Other_markdown_is_named(string text, string message) => Assert.That(
        () => new StatedSizes(new SpecFile("optima.csv", text)),
        Throws.TypeOf<InputException>().With.Message.StartsWith(message));

    [Test]
    public void Optima_and_published_values_skip_a_blank_alike_and_say_so()
    {
        using var folder = new TempFolder();
        folder.Write("g.gr", "p td 2 1\n1 2\n");
        folder.Write("optima.csv", "graph,optimum,best_known\ng,,1\nh,n/a,\n");
        folder.Write("cells.csv", "```\nid,sample,algorithm,statistic,value\nt,s,LR,mean_size,\n"
            + "t,s,ED,mean_size,2.0\nt,s,GIC,mean_size,N/A\n```");
        folder.Write("bars.csv", "id,error_percent,graphs\n");
        folder.Write("study.yaml", """
            version: 1
            algorithms: [LR, ED, GIC]
            samples: {id: s, graphs: {files: g.gr, optima: optima.csv}}
            tables: {id: t, kind: mean-size}
            published: {source: A test, trials: 10, tables: cells.csv, histograms: bars.csv}
            """);
        Assert.That(Study.Load(folder["study.yaml"]).Published.Cells.Single().Algorithm, Is.EqualTo("ED"));
        Assert.That(Tool.Run(folder.Root, "run", "--shard", "0/1").Error.Split('\n')[..4].Select(line => line.Trim()),
            Is.EqualTo(new[]
            {
                "note: optima.csv:3: this row has no value, and is skipped",
                "note: cells.csv:3: this row has no value, and is skipped",
                "note: cells.csv:5: this row has no value, and is skipped",
                "warning: bars.csv has a header and no rows, so it gives no values",
            }));
    }
}
