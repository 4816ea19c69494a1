using System.Text.RegularExpressions;
using VcRepro.Pipeline.Reporting.Tables;
using VcRepro.Pipeline.Running.Programs;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Tests.Reporting;

[Category("Slow")]
public partial class LatexTableTests
{
    private static readonly string LongName = new('W', 64);

    [Test]
    public void A_small_table_is_one_plain_float()
    {
        string latex = Write(Numbers(rows: 2, algorithms: 2), width: null);
        Assert.That(latex, Does.StartWith("\\begin{table}\n").And.Contain(@"g1 & 1000002 & \textbf{1000003} \\"));
        Assert.That(latex.Split(@"\begin{tabular}"), Has.Length.EqualTo(2));
    }

    [Test]
    public void Splitting_keeps_each_value_once_and_beside_its_name([Values(null, 229, 150)] int? width)
    {
        string latex = Write(Numbers(rows: 130, algorithms: 24), width);
        var found =
            from line in latex.Split('\n')
            from value in Value().Matches(line)
            select (Name: line.Split(" & ")[0], Value: int.Parse(value.Value, provider: null) - 1_000_000);
        var expected = Enumerable.Range(0, 130 * 24).Select(value => ($"g{value / 24}", value));
        Assert.That(found.OrderBy(cell => cell.Value), Is.EqualTo(expected));
        Assert.That(latex.Split(@"\caption"), Has.Length.EqualTo(2));
    }

    [TestCase("onecolumn", null)]
    [TestCase("twocolumn,12pt", null)]
    [TestCase("twocolumn", 229)]
    public void Nothing_overruns_the_page(string options, int? width)
    {
        using var folder = new TempFolder();
        if (ProgramSearch.OfThisProcess.Find("pdflatex", folder.Root) is null)
            Assert.Ignore("Install pdflatex to run this test.");
        Heading[] headings =
        [
            Heading.Sample, new("a", "a") { IsText = true }, new("b", "b") { IsText = true },
            .. Enumerable.Range(0, 6).Select(i => new Heading("c", LongName) { Over = $"{LongName}{i / 3}" }),
        ];
        Cell words = new($"{LongName} [m%] *Erdős* 随机图") { IsBest = true }, range = new("10.25 to 99.50");
        TableRow row = new([.. headings.Select(heading => heading.IsText ? words : range)]);
        string notes = string.Concat(Enumerable.Repeat("A program failed on 3 graphs of a sample. ", 300));
        notes += LongName;
        string wordy = Write(new(headings, [row, row, row]) { IsGrouped = true }, width, notes);
        string tall = Write(Numbers(rows: 400, algorithms: 24), width);
        folder.Write("paper.tex", $$"""
            \documentclass[{{options}}]{article}\begin{document}
            {{wordy}}{{tall}}
            \end{document}
            """);

        var result = Tool.RunShell(folder.Root, "pdflatex -interaction=nonstopmode -halt-on-error paper.tex");
        Assert.That(result.ExitCode, Is.Zero, result.Output);
        Assert.That(folder.Read("paper.log"), Does.Not.Contain("Overfull").And.Not.Contain("too large"));
    }

    private static Table Numbers(int rows, int algorithms)
    {
        Cell CellOf(int row, int i) => new($"{1_000_000 + row * algorithms + i}") { IsBest = i % 2 == 1 };
        var columns = Enumerable.Range(0, algorithms).ToList();
        TableRow RowOf(int row) => new([new("s"), new($"g{row}"), .. columns.Select(i => CellOf(row, i))]);

        var ofValues = columns.Select(i => new Heading("v", "mean") { Over = $"solver-{i / 3}" });
        Heading[] headings = [Heading.Sample, new("graph", "Graph") { IsText = true }, .. ofValues];
        return new(headings, [.. Enumerable.Range(0, rows).Select(RowOf)]) { IsGrouped = true };
    }

    private static string Write(Table table, int? width, string notes = "Notes.")
    {
        string keys = width is null ? "" : $", width: {width}";
        var study = Studies.Parse($"{Studies.Small}tables: [{{id: t, kind: rank{keys}}}]");
        return LatexTable.Write(table, (TableSpec)study.Items[0], notes);
    }

    [GeneratedRegex(@"\d{7}")]
    private static partial Regex Value();
}
