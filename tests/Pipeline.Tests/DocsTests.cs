using System.Text.RegularExpressions;

namespace VcRepro.Pipeline.Tests;

public partial class DocsTests
{
    private static IEnumerable<string> Pages =>
        Directory.GetFiles(TestPaths.Repo("docs"), "*.md")
            .Select(page => $"docs/{Path.GetFileName(page)}").Concat(["README.md", "CONTRIBUTING.md"]);

    private static string Readme => File.ReadAllText(TestPaths.Repo("README.md")).ReplaceLineEndings("\n");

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
        string[] report = File.ReadAllLines(TestPaths.Repo("reports", "paper", "report.md"));
        string[] tally = [.. report.SkipWhile(line => !line.StartsWith('|')).TakeWhile(line => line.StartsWith('|'))];
        Assert.That(tally, Has.Length.EqualTo(4));
        Assert.That(Readme, Does.Contain(string.Join('\n', tally)));
    }

    [Test]
    public void The_readme_opens_with_the_committed_reports_findings()
    {
        var report = File.ReadLines(TestPaths.Repo("reports", "paper", "report.md"));
        var findings = report.Where(line => line is [>= '1' and <= '9', '.', ..]).Select(line => line.Split("**")[1]);
        var onClaims = findings.Where(lead => !lead.Contains("published numbers", StringComparison.Ordinal)).ToList();
        Assert.That(onClaims, Has.Count.EqualTo(4));
        foreach (string lead in onClaims)
            Assert.That(Readme, Does.Contain($"**{lead.Split(" on all ")[0].TrimEnd('.')}"));
    }

    [Test]
    public void The_readme_shows_the_default_runs_tally_as_it_is_pinned()
    {
        var pins = Csv.ReadFile(TestPaths.Repo("golden", "verdicts-quick.csv"), "sample", "statistic", "verdict");
        var numbers = pins.Where(row => Pipeline.Verdicts.Verdict.IsNumber(row["statistic"])).ToList();
        var judged = numbers.FindAll(row => row["sample"] is not "bhoslib");
        int differing = judged.Count(row => row["verdict"] is not "reproduced");
        Assert.That(Readme, Does.Match($@"\nAs stated +\d+ +\d+ +{differing} +{numbers.Count - judged.Count}\n"));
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
