using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using SkiaSharp;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Tests.Verdicts;

namespace VcRepro.Pipeline.Tests.Reporting;

public partial class ReportTests
{
    private const string Hostile = @"<script>alert(1)</script> | [x](y) *b* `c` & $5 50% \input{z} _";

    private static readonly Lazy<FinishedRun> Run = new(() =>
    {
        using var folder = new TempFolder();
        folder.Write(
            "cells.csv", "id,sample,algorithm,statistic,value\nmeans,s,GIC,mean_size,5\nmeans,s,ED,mean_size,1\n");
        folder.Write("bars.csv", "id,error_percent,graphs\nbars,0,2\n");
        var study = Study.Load(folder.Write("my study #1.yaml", $$$"""
            version: 1
            title: &text '{{{Hostile}}}'
            algorithms: [GIC, ED]
            samples: [{id: s, title: *text, note: *text, graphs: [{family: path, n: [8, 12]}]}]
            tables: [{id: means, title: *text, kind: mean-size}, {id: limits, kind: path-ratio}]
            figures:
              - {id: bars, title: *text, kind: histogram, sample: s, algorithm: GIC}
              - {id: errors, kind: mean-error, sample: s}
              - {id: ratios, kind: path-ratio, sample: s, algorithms: [GIC, ED]}
              - {id: ranks, kind: ranks, samples: s, worst_case: [ED, GIC], headline: true}
              - {id: ring, kind: drawing, graph: {family: hypercube, d: 3}}
            claims: [{id: thesis, title: *text, kind: reversed-ranking, samples: s, worst_case: [ED, GIC], headline: true}]
            published:
              {source: *text, trials: 1000, tables: cells.csv, histograms: bars.csv, variants: [{name: *text, description: *text, swaps: {ED: GIC}}]}
            """));
        return Studies.Run(study);
    });

    private static readonly Lazy<RunFiles> Files = new(() => Run.Value.Outputs().Files(new()));

    [Test]
    public void No_link_or_image_is_broken() =>
        AssertLinksResolve(
            Text("index.html"), Text("report.md"), path => Files.Value.ContainsKey(path) || path == Manifest.FileName);

    [Test]
    public void The_terminal_and_both_pages_show_one_tally()
    {
        var summary = Run.Value.Outputs().Summary;
        string[] rows = [.. summary.Tally.Rows.Select(row => string.Join(' ', row))];
        Assert.That(rows, Is.EqualTo(new[] { "As stated 1 1 1", "Reconstruction 1 1 1" }));

        var page = new HtmlParser().ParseDocument(Text("index.html"));
        var inHtml = page.QuerySelectorAll(".tally tbody tr").Select(row => row.Children.Select(c => c.TextContent));
        Assert.That(inHtml.Select(cells => string.Join(' ', cells)), Is.EqualTo(rows));
        Assert.That(Text("report.md").Split('\n').Select(WordsOf), Is.SupersetOf(rows));
        Assert.That(summary.TerminalLines.Select(WordsOf), Is.SupersetOf(rows));

        static string WordsOf(string line) =>
            string.Join(' ', line.Split([' ', '|'], StringSplitOptions.RemoveEmptyEntries));
    }

    // ED takes every vertex of K(a,a): 4 and 8 on the stated graphs, and 12 on the third.
    [TestCase("8.00", "differs agrees", 0)]
    [TestCase("6.00", "agrees differs", 1)]
    public void A_cell_shows_each_methods_value_and_range(string published, string styles, int against)
    {
        var page = Page(Publications.Run(
            """
            version: 1
            algorithms: [ED]
            samples:
              - {id: two, graphs: [{family: complete-bipartite, a: [2, 4]}]}
              - {id: three, graphs: [{family: complete-bipartite, a: [2, 4, 6]}]}
            tables: [{id: means, kind: mean-size, samples: three}]
            published:
              source: s
              trials: 1000
              tables: cells.csv
              variants: [{name: a third graph, description: d, samples: {two: three}}]
            """,
            $"means,two,ED,mean_size,{published}"));
        Assert.That(
            page.QuerySelectorAll(".numbers :is(b, a, small)").Select(part => part.TextContent.Split('\u00A0')[^1]),
            Is.EqualTo(new[] { published, "6.00", "5.99 to 6.01", "8.00", "7.99 to 8.01" }));
        var marks = page.QuerySelectorAll(".numbers a").Select(mark => mark.ClassList[1]);
        Assert.That(marks, Is.EqualTo(styles.Split(' ')));
        Assert.That(page.QuerySelectorAll(".against tbody tr"), Has.Length.EqualTo(against));
    }

    [Test]
    public void A_claim_that_only_our_graphs_refute_is_shown_once_and_as_refuted()
    {
        var page = Page(Publications.Run("""
            version: 1
            algorithms: [GIC, ED]
            samples:
              - {id: theirs, graphs: [{family: path, n: 4}]}
              - {id: mine, ours: true, graphs: [{family: avis-imamura, n: 6}]}
            claims: [{id: c, samples: [theirs, mine], kind: never-worse, algorithm: GIC, than: ED}]
            """));
        Assert.That(page.QuerySelectorAll("summary .verdict").Single().ClassList, Does.Contain("refuted"));
        Assert.That(page.QuerySelectorAll(".differs"), Is.Empty);
    }

    // On K(2,2), ED takes every vertex and GIC one side.
    [Test]
    public void A_histogram_shows_the_reconstruction_and_says_what_agrees()
    {
        var run = Publications.Run(
            """
            version: 1
            algorithms: [ED, GIC]
            samples: [{id: s, graphs: [{family: complete-bipartite, a: 2}]}]
            figures: [{id: bars, kind: histogram, sample: s, algorithm: ED}]
            published:
              {source: s, trials: 1000, histograms: bars.csv, variants: [{name: v, description: d, swaps: {ED: GIC}}]}
            """,
            bars: "bars,0,1");
        var rows = Studies.Rows(run.Data()["figures/bars.csv"], "error_percent", "graphs", "variant_graphs");
        Assert.That(
            rows.Select(row => (row["error_percent"], row["graphs"], row["variant_graphs"])),
            Is.EqualTo(new[] { ("0", "0", "1"), ("100", "1", "0") }));
        string picture = Encoding.UTF8.GetString(run.Outputs().Files(new())["figures/bars.svg"]);
        Assert.That(picture, Does.Match("stated: differs.*Reconstruction: agrees"));
    }

    [Test]
    public void The_histograms_of_a_sample_sit_together()
    {
        var page = Page(Publications.Run("""
            version: 1
            algorithms: [GIC, ED]
            samples: [{id: s, graphs: [{family: path, n: 4}]}, {id: t, graphs: [{family: path, n: 5}]}]
            figures:
              - {id: s-gic, kind: histogram, sample: s, algorithm: GIC}
              - {id: t-gic, kind: histogram, sample: t, algorithm: GIC}
              - {id: s-ed, kind: histogram, sample: s, algorithm: ED}
            """));
        var groups = page.QuerySelectorAll(".histograms").Select(group => group.Children.Select(figure => figure.Id));
        Assert.That(groups.Select(ids => string.Join(' ', ids)), Is.EqualTo(new[] { "s-gic s-ed", "t-gic" }));
    }

    [Test]
    public void What_a_reader_left_out_is_in_the_report()
    {
        using var folder = new TempFolder();
        folder.Write("g.csv", "source,target,weight\na,b,2.5\nb,a,2.5\nb,c,1\n");
        var study = Study.Load(folder.Write("s.yaml", "version: 1\nsamples: [{id: s, graphs: [{files: g.csv}]}]"));
        Assert.That(
            Page(Studies.Run(study)).QuerySelector("header details").TextContent,
            Does.Contain("g.csv").And.Contain("weight"));
    }

    // On a star, GIC and MDG always take the centre, and ED takes two.
    [TestCase("[GIC, ED]", "GIC finds")]
    [TestCase("[GIC, MDG, ED]", "cannot separate GIC and MDG for")]
    public void A_winner_is_named_only_if_it_leads(string algorithms, string lead)
    {
        var study = Studies.Parse(
            $"version: 1\nalgorithms: {algorithms}\n"
            + "samples: [{id: s, graphs: [{family: star, n: 3..9}]}]");
        Assert.That(Studies.Run(study).Outputs().Summary.Findings.Single().Lead, Does.Contain(lead));
    }

    [Test]
    public void Users_text_stays_text_in_every_language()
    {
        var page = new HtmlParser().ParseDocument(Text("index.html"));
        Assert.That(page.QuerySelectorAll("script"), Is.Empty);
        Assert.That(page.QuerySelector("h1").TextContent, Is.EqualTo(Hostile));
        foreach (string markdown in new[] { Text("report.md"), Text("tables/means.md") })
            Assert.That(
                markdown,
                Does.Contain(
                    @"&lt;script&gt;alert(1)&lt;/script&gt; \| \[x\](y) \*b\* \`c\` &amp; \$5 50% \\input{z} \_")
                    .And.Not.Contain("<script"));
        Assert.That(
            Text("tables/means.tex"),
            Does.Contain(@"\& \$5 50\% \textbackslash{}input\{z\} \_").And.Not.Contain(@"\input"));
        Assert.That(Studies.Rows(Text("tables/means.csv"), "note")[0]["note"], Is.EqualTo(Hostile));
    }

    [TestCase("=1+1", "'=1+1")]
    [TestCase("'@x", "''@x")]
    [TestCase("-1.5", "-1.5")]
    [TestCase("a,\"b\"", "\"a,\"\"b\"\"\"")]
    public void A_cell_is_safe_in_a_spreadsheet_and_reads_back(string cell, string written)
    {
        string csv = Csv.Write(["name", "n"], [[cell, "1"]]);
        Assert.That(csv, Is.EqualTo($"name,n\n{written},1\n"));
        Assert.That(Studies.Rows(csv, "name")[0]["name"], Is.EqualTo(cell));
    }

    [Test]
    public void A_command_reaches_a_shell_as_it_was_given()
    {
        if (OperatingSystem.IsWindows())
            Assert.Ignore("Needs a POSIX shell.");
        string[] words = [Hostile, "it's $(here)", ""];
        var result = Tool.RunShell(".", ShellQuoting.Join(["printf", "%s\\n", .. words]));
        Assert.That(result.Output, Is.EqualTo(string.Concat(words.Select(word => $"{word}\n"))));
    }

    [Test]
    public void Every_figure_is_a_picture_of_something()
    {
        var pictures = Files.Value.Where(file => file.Key.EndsWith(".png", StringComparison.Ordinal)).ToList();
        Assert.That(pictures, Has.Count.EqualTo(5));
        foreach (var (path, bytes) in pictures)
        {
            using var bitmap = SKBitmap.Decode(bytes);
            Assert.That(
                bitmap.Pixels.Count(pixel => pixel != SKColors.White),
                Is.InRange(5_000, bitmap.Width * bitmap.Height / 2),
                path);
            Assert.That(
                bitmap.GetPixel(0, bitmap.Height - 1),
                Is.EqualTo(SKColors.White),
                $"The notes of {path} need a white ground.");
        }
    }

    [Test]
    public void A_study_with_nothing_published_gets_the_report_without_verdicts()
    {
        var files = Studies.Run(Studies.Parse(Studies.Small)).Outputs().Files(new());
        var page = new HtmlParser().ParseDocument(Encoding.UTF8.GetString(files["index.html"]));
        Assert.That(
            files.Keys,
            Does.Contain("tables/summary.tex").And.Contain("figures/error-grids.png").And.Not.Contain("verdicts.csv"));
        Assert.That(page.QuerySelectorAll(".verdict"), Is.Empty);
        Assert.That(page.QuerySelector("li").TextContent, Does.Contain("The covers of GIC"));
    }

    private static IHtmlDocument Page(FinishedRun run) =>
        new HtmlParser().ParseDocument(Encoding.UTF8.GetString(run.Outputs().Files(new())["index.html"]));

    private static string Text(string path) => Encoding.UTF8.GetString(Files.Value[path]);

    private static void AssertLinksResolve(string html, string markdown, Func<string, bool> exists)
    {
        var page = new HtmlParser().ParseDocument(html);
        var links = page.QuerySelectorAll("[href], [src]")
            .Select(element => element.GetAttribute("href") ?? element.GetAttribute("src"))
            .Concat(MarkdownLink().Matches(markdown).Select(link => link.Groups[1].Value)).ToList();
        Assert.That(links, Has.Count.GreaterThan(30));
        bool IsBroken(string link) => link is ['#', .. var id]
            ? page.GetElementById(id) is null
            : !exists(Uri.UnescapeDataString(link.Split('#')[0]));
        Assert.That(links.Where(IsBroken), Is.Empty);
        Assert.That(page.QuerySelectorAll("[id]").Select(element => element.Id), Is.Unique);

        var targets = MarkdownLink().Matches(markdown).Select(link => link.Groups[1].Value);
        bool LacksAnchor(string link) => link is ['#', .. var id] && !markdown.Contains($"<a id=\"{id}\">");
        Assert.That(targets.Where(LacksAnchor), Is.Empty);
    }

    [GeneratedRegex(@"(?<!\\)\]\(([^)]*)\)")]
    private static partial Regex MarkdownLink();
}
