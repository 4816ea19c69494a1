using System.Text.RegularExpressions;

namespace VcRepro.Pipeline.Tests;

public partial class DocsTests
{
    private static IEnumerable<string> Pages =>
        Directory.GetFiles(TestPaths.Repo("docs"), "*.md")
            .Select(page => $"docs/{Path.GetFileName(page)}").Concat(["README.md", "CONTRIBUTING.md"]);

    private static string Readme => File.ReadAllText(TestPaths.Repo("README.md")).ReplaceLineEndings("\n");

    private static IEnumerable<CsvRow> Published =>
        Csv.ReadFile(TestPaths.Repo("reports", "paper", "verdicts.csv"), "id", "verdict", "loose", "ours")
            .Where(row => row["ours"] is "no");

    [TestCaseSource(nameof(Pages))]
    public void Every_link_leads_to_a_file_and_a_heading(string page)
    {
        string path = TestPaths.Repo(page);
        foreach (Match link in Link().Matches(File.ReadAllText(path)))
        {
            string target =
                link.Groups[1].Value is "" ? path : Path.Combine(Path.GetDirectoryName(path), link.Groups[1].Value);
            Assert.That(target, Does.Exist);
            if (link.Groups[2].Success)
                Assert.That(
                    File.ReadLines(target).Where(line => line.StartsWith('#')).Select(Anchor),
                    Does.Contain(link.Groups[2].Value));
        }
    }

    [Test]
    public void The_readme_gives_the_committed_reports_tally()
    {
        string Label(CsvRow row) => row["loose"] is "yes" ? $"loosely {row["verdict"]}" : row["verdict"];
        var counts = Published.CountBy(Label).Select(count => $" {count.Value} {count.Key}");
        string tally = Readme.Split("\nVerdicts:")[1].Split('\n')[0];
        Assert.That(tally.Split(','), Is.SupersetOf(counts));
    }

    [Test]
    public void The_readme_gives_the_committed_reports_count_of_numbers()
    {
        var numbers = Published.Where(row => row["id"].Split('-')[0] is "table" or "figure").ToList();
        var firm = numbers.Where(row => row["loose"] is "no").ToLookup(row => row["verdict"]);
        int explained = firm["explained"].Count();
        int matched = firm["reproduced"].Count() + explained;
        Assert.That(Readme, Does.Contain($"match {matched} of their {numbers.Count} numbers**, {explained} of them"));
    }

    [Test]
    public void The_readme_gives_the_committed_reports_errors()
    {
        string table = TestPaths.Repo("reports", "paper", "tables", "table-errors.csv");
        var errors = Csv.ReadFile(table, "algorithm", "statistic", "value")
            .Where(row => row["statistic"] is "error_mean")
            .GroupBy(row => row["algorithm"], row => row.Real("value")).ToList();
        Assert.That(errors, Has.Count.EqualTo(8));
        foreach (var algorithm in errors)
            Assert.That(Readme, Does.Match($@"\n\| \**{algorithm.Key}\b.*\| {algorithm.Average():F0}% \|"));
    }

    private static string Anchor(string heading) =>
        string.Concat(heading.TrimStart('#', ' ').ToLowerInvariant()
            .Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-')).Replace(' ', '-');

    [GeneratedRegex(@"\]\((?!https:)([^)#]*)(?:#([^)]+))?\)")]
    private static partial Regex Link();
}
