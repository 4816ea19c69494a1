using System.Diagnostics;
using VcRepro.Pipeline.Running.Programs;

namespace VcRepro.Pipeline.Tests.Text;

public class LatexCharactersTests
{
    [TestCase("n ≈ 50", @"n $\approx$ 50")]
    [TestCase("Δα√", @"$\Delta$$\alpha$$\surd$")]
    [TestCase("Þór", @"{\fontencoding{T1}\selectfont Þ}ór")]
    [TestCase("Erdo\u030Bs, K₃", @"Erd\H{o}s, K$_3$")]
    [TestCase("中 😀", "{[}U+4E2D{]} {[}U+1F600{]}")]
    public void A_character_is_spelled_or_has_a_stand_in(string text, string latex) =>
        Assert.That(Escape.Latex(text), Is.EqualTo(latex));

    [Test]
    public void Every_spelling_compiles_in_a_caption_and_in_bold()
    {
        string pdflatex = ProgramSearch.OfThisProcess.Find("pdflatex", ".");
        if (pdflatex is null)
            Assert.Ignore("This needs pdflatex.");
        var marked = Enumerable.Range(0x300, 0x70).Select(mark => $"i{(char)mark}");
        var spelled = Enumerable.Range(0, 0x10000).Select(code => $"{(char)code}").Concat(marked)
            .Chunk(4096).SelectMany(texts => Escape.Latex(string.Join(' ', texts)).Split(' '))
            .Where(word => !word.Contains("U+", StringComparison.Ordinal)).Append(Escape.Latex("中"));
        var tables = spelled.Chunk(60).Select(words => string.Join(' ', words))
            .Select(text => $@"\begin{{table}}\caption{{{text}}}\textbf{{{text}}}\end{{table}}\clearpage");
        using var folder = new TempFolder();
        folder.Write("all.tex", $@"\documentclass{{article}}\begin{{document}}{string.Concat(tables)}\end{{document}}");
        var start = new ProcessStartInfo(pdflatex, ["-draftmode", "-halt-on-error", "all.tex"])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var result = Tool.Run(start);
        Assert.That(result.ExitCode, Is.Zero, result.Output);
        Assert.That(folder.Read("all.log"), Does.Not.Contain("Missing character"));
    }
}
