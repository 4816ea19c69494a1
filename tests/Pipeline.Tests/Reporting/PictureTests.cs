using System.Xml.Linq;
using VcRepro.Pipeline.Reporting.Figures;

namespace VcRepro.Pipeline.Tests.Reporting;

public class PictureTests
{
    [Test]
    public void An_svg_is_the_same_in_every_run_and_has_its_labels_as_text_but_no_caption()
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
        foreach (string id in new[] { "sweep", "profile", "ranks" })
            Assert.That(folder.Read($"3/figures/{id}.svg"), Is.EqualTo(folder.Read($"1/figures/{id}.svg")));

        Assume.That(SkiaSharp.SKFontManager.Default.FontFamilies, Has.Some.Not.Empty, "Text needs a font.");
        Assert.That(Texts("sweep"), Has.One.EqualTo("Rows, a").And.One.EqualTo("GIC"));
        Assert.That(string.Concat(Texts("sweep")), Does.Not.Contain("Headline").And.Not.Contain("Remark"));
        Assert.That(Texts("ranks"), Does.Contain("<a&b>"));

        IEnumerable<string> Texts(string id) => XElement.Parse(folder.Read($"1/figures/{id}.svg")).Descendants()
            .Where(element => element.Name.LocalName == "text").Select(element => element.Value);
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
}
