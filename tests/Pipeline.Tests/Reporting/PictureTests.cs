using System.Text;
using System.Xml.Linq;
using SkiaSharp;
using VcRepro.Pipeline.Reporting.Figures;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Reporting;

[Category("Slow")]
public class PictureTests
{
    [Test]
    public void An_svg_or_pdf_is_the_same_in_every_run_and_has_its_labels_as_text_but_no_caption()
    {
        using var folder = new TempFolder();
        folder.Write("study.yaml", """
            version: 1
            trials: 20
            samples: [{id: s, title: "<a&b>", graphs: [{family: grid, a: 2..4, b: 3}]}]
            figures:
              - {id: sweep, title: Headline, note: Remark, kind: sweep, sample: s, x: a}
              - {id: profile, kind: performance-profile, sample: s}
              - {id: ranks, kind: ranks, samples: s, worst_case: [ED, GIC]}
            """);
        foreach (string threads in new[] { "1", "3" })
        {
            var result = Tool.Run(folder.Root, "run", "study.yaml", "--out", threads, "--threads", threads);
            // Skia writes its complaints straight to the terminal.
            Assert.That((result.ExitCode, result.Error.Contains("Unsupported")), Is.EqualTo((0, false)), result.Error);
        }
        Assert.That(Studies.Contents(folder["3"]), Is.EqualTo(Studies.Contents(folder["1"])));
        Assert.That(folder.Read("1/figures/sweep.pdf"), Does.Contain("/FontFile2").And.Contain("Inter-Regular"));
        Assert.That(Texts("sweep"), Has.One.EqualTo("Rows, a").And.One.EqualTo("GIC"));
        Assert.That(string.Concat(Texts("sweep")), Does.Not.Contain("Headline").And.Not.Contain("Remark"));
        Assert.That(Texts("ranks"), Does.Contain("<a&b>"));

        IEnumerable<string> Texts(string id) => XElement.Parse(folder.Read($"1/figures/{id}.svg")).Descendants()
            .Where(element => element.Name.LocalName == "text").Select(element => element.Value);
    }

    [Test]
    public void The_bundled_font_has_the_characters_of_our_own_figures() =>
        Assert.That(Typefaces.For("Erdős-Rényi Δ τ ± × − → … ² ≤ √ \u00A0"), Is.SameAs(Typefaces.Bundled));

    [Test]
    public void An_installed_font_supplies_what_the_bundled_one_lacks()
    {
        var installed = SKFontManager.Default.FontFamilies.Select(SKTypeface.FromFamilyName).ToList();
        char rare = "随⌊אก".FirstOrDefault(c => installed.Any(font => font.ContainsGlyphs($"{c} Worst-case ratio")));
        if (rare == default)
            Assert.Ignore("No installed font has a character that the bundled one lacks.");
        string svg = Encoding.UTF8.GetString(Files($"title: {rare}", "family: path, n: 4")["figures/f.svg"]);
        var label = XElement.Parse(svg).Descendants().Single(element => element.Value == $"{rare}");
        Assert.That(label.Attribute("font-family").Value, Does.Not.StartWith("Inter,"));
    }

    // Unicode has given these two numbers no character.
    [Test]
    public void A_character_that_no_font_has_gets_one_warning()
    {
        using var folder = new TempFolder();
        folder.Write("study.yaml", """
            version: 1
            trials: 2
            samples: [{id: s, title: "a\u0378", graphs: [{family: path, n: 4}]}]
            figures:
              - {id: f, title: "b\u0379", kind: ranks, samples: s, worst_case: [ED, GIC]}
              - {id: g, title: "c\u0379", kind: mean-error, sample: s}
            """);
        var result = Tool.Run(folder.Root, "run", "study.yaml");
        Assert.That(result.ExitCode, Is.Zero, result.Error);
        Assert.That(
            result.Error.Split('\n').Where(line => line.StartsWith("warning", StringComparison.Ordinal)),
            Has.Exactly(2).Items.And.One.Contain("\u0378").And.One.Contain("\u0379"));
    }

    // The three pictures play back one recording, so the SVG speaks for all.
    [Test]
    public void A_figure_says_whether_it_rests_on_stand_ins()
    {
        string sum = new('0', 64), family = "family: model-rb, cliques: 2, size: 3";
        var standIn = Files("title: Hard", $"archive: a.tar.gz, sha256: '{sum}', from: 'http://127.0.0.1/unused', "
            + $"members: {{a.mis: '{sum}'}}, optimum: 4, stand_in: {{{family}}}");
        var real = Files("title: Hard", family);
        foreach (string path in new[] { "figures/f.svg", "figures/f.csv" })
        {
            Assert.That(Encoding.UTF8.GetString(standIn[path]), Does.Contain("stand-ins"));
            Assert.That(Encoding.UTF8.GetString(real[path]), Does.Not.Contain("stand-ins"));
        }
    }

    [Test]
    public void No_two_algorithms_of_a_study_look_alike_in_black_and_white()
    {
        string[] programs = [.. Enumerable.Range(0, 60).Select(i => $"p{i}")];
        var study = Studies.Parse($$"""
            version: 1
            programs: [{{string.Join(", ", programs.Select(id => $"{{id: {id}, command: [x]}}"))}}]
            samples: [{id: s, graphs: [{family: path, n: 4}]}]
            figures: [{id: f, kind: box-plot, sample: s, algorithms: [ED+prune, DFS-fixed]}]
            """);
        var palette = new Palette(study);
        var styles = study.Algorithms.Concat(["ED+prune", "DFS-fixed"]).Select(id => palette[id]);
        Assert.That(styles.DistinctBy(style => (style.Marker, style.Dashes.Name)).Count(), Is.EqualTo(70));
    }

    [TestCase(new[] { 12.0, 13 }, false, 11.95, 13.05)]
    [TestCase(new[] { 10.0, 40, 70, 110 }, false, 5, 115)]
    [TestCase(new[] { 1.0, 10, 100 }, true, -0.1, 2.1)]
    [TestCase(new[] { 0.0, 1, 100 }, false, -5, 105)]
    public void An_axis_fits_its_values(double[] values, bool isLog, double from, double to)
    {
        using var plot = new ScottPlot.Plot();
        var axis = plot.Axes.Bottom;
        Scale.Suiting(values).Apply(axis, "x");
        Assert.That(axis.Label.Text, Is.EqualTo(isLog ? "x (log scale)" : "x"));
        Assert.That(new[] { axis.Min, axis.Max }, Is.EqualTo(new[] { from, to }).Within(1e-9));
    }

    private static RunFiles Files(string title, string graphs) => Studies.Run(Studies.Parse($$"""
        version: 1
        trials: 2
        samples: [{id: s, {{title}}, graphs: [{ {{graphs}} }]}]
        figures: [{id: f, kind: ranks, samples: s, worst_case: [ED, GIC]}]
        """)).Outputs().Files(new());
}
