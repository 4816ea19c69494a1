using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using SkiaSharp;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Reporting;

public partial class ReportTests
{
    private const string Hostile = @"<script>alert(1)</script> | [x](y) *b* `c` & $5 50% \input{z} _";

    private static readonly Lazy<RunFiles> Files = new(() =>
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
        return Studies.Run(study).Outputs().Files(new());
    });

    [Test]
    public void No_link_or_image_is_broken() =>
        AssertLinksResolve(
            Text("index.html"), Text("report.md"), path => Files.Value.ContainsKey(path) || path == Manifest.FileName);

    [Test]
    public void No_link_or_image_of_the_committed_report_is_broken()
    {
        string root = TestPaths.Repo("reports", "paper");
        var committed = Manifest.TryRead(root).Files.Keys.Where(path => path != ResultsCsv.FileName)
            .Append(Manifest.FileName).ToHashSet();
        AssertLinksResolve(
            File.ReadAllText(Path.Combine(root, "index.html")), File.ReadAllText(Path.Combine(root, "report.md")),
            path => committed.Contains(path) && File.Exists(Path.Combine(root, path)));
    }

    [Test]
    public void The_first_screen_is_drawn_from_the_verdicts()
    {
        var page = new HtmlParser().ParseDocument(Text("index.html"));
        Assert.That(page.QuerySelector(".answer").TextContent, Is.EqualTo("The main thesis holds on the sample."));
        Assert.That(
            page.QuerySelectorAll(".counts div").Select(count => count.TextContent.Replace('\u00A0', ' ')),
            Is.EqualTo(
                new[] { "2✓ reproduced", "1✓ loosely reproduced", "0≈ explained", "1✗ differs", "0? inconclusive" }));
        Assert.That(Text("report.md"), Does.Contain("| ✓ loosely reproduced |").And.Contain("| 2 | 1 | 0 | 1 | 0 |"));
        Assert.That(page.QuerySelector(".numbers td").TextContent, Does.StartWith("5.00published 5✓"));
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
        Assert.That(
            page.QuerySelector("li").TextContent,
            Does.StartWith("random: the smallest mean cover is ").And.EndWith("by GIC."));
    }

    private static string Text(string path) => Encoding.UTF8.GetString(Files.Value[path]);

    private static void AssertLinksResolve(string html, string markdown, Func<string, bool> exists)
    {
        var page = new HtmlParser().ParseDocument(html);
        var links = page.QuerySelectorAll("[href], [src]")
            .Select(element => element.GetAttribute("href") ?? element.GetAttribute("src"))
            .Concat(MarkdownLink().Matches(markdown).Select(link => link.Groups[1].Value)).ToList();
        Assert.That(links, Has.Count.GreaterThan(40));
        bool IsBroken(string link) => link is ['#', .. var id]
            ? page.GetElementById(id) is null
            : !exists(Uri.UnescapeDataString(link.Split('#')[0]));
        Assert.That(links.Where(IsBroken), Is.Empty);
    }

    [GeneratedRegex(@"(?<!\\)\]\(([^)]*)\)")]
    private static partial Regex MarkdownLink();
}
