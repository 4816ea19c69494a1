using System.Text.RegularExpressions;

namespace VcRepro.Pipeline.Tests;

public partial class DocsTests
{
    private static IEnumerable<string> Pages =>
        Directory.GetFiles(TestPaths.Repo("docs"), "*.md")
            .Select(page => $"docs/{Path.GetFileName(page)}").Append("README.md");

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
    public void The_readme_gives_the_committed_reports_counts()
    {
        var counts = Studies.Rows(File.ReadAllText(TestPaths.Repo("reports", "paper", "verdicts.csv")), "verdict")
            .CountBy(row => row["verdict"]).ToDictionary();
        Assert.That(
            File.ReadAllText(TestPaths.Repo("README.md")),
            Does.Contain(
                $"| {counts["reproduced"]} | {counts["explained"]} "
                + $"| {counts["differs"]} | {counts["inconclusive"]} |"));
    }

    private static string Anchor(string heading) =>
        string.Concat(heading.TrimStart('#', ' ').ToLowerInvariant()
            .Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-')).Replace(' ', '-');

    [GeneratedRegex(@"\]\((?!https:)([^)#]*)(?:#([^)]+))?\)")]
    private static partial Regex Link();
}
