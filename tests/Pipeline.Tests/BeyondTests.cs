using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Tests;

/// <summary>The study itself needs graphs that we do not ship, so these check what is committed of it.</summary>
public class BeyondTests
{
    private static readonly string[] MayDiffer = ["title", "note", "proof", "samples", "except"];

    private static readonly string Report = TestPaths.Repo("reports", "beyond");

    [Test]
    public void Its_claims_are_the_papers()
    {
        static IEnumerable<string> Terms(ClaimSpec claim) => SpecShape.Keys(claim.GetType())
            .Where(key => !MayDiffer.Contains(key.Key))
            .Select(key => $"{key.Key}: {JsonText.Write(key.Property.GetValue(claim))}");

        var papers = Study.Load(Study.PaperPath).Items.OfType<ClaimSpec>().ToDictionary(claim => claim.Id);
        var ours = Study.Load(TestPaths.Repo("experiments", "beyond.yaml")).Items.OfType<ClaimSpec>().ToList();
        Assert.That(ours, Is.Not.Empty);
        foreach (var claim in ours)
            Assert.That(Terms(claim), Is.EqualTo(Terms(papers[claim.Id])), claim.Id);
    }

    [Test]
    public void The_committed_report_is_of_this_spec_and_has_the_pinned_verdicts()
    {
        static IEnumerable<string[]> Verdicts(string path) =>
            Csv.ReadFile(path, "id", "sample", "verdict", "grade").Select(row => row.Cells);

        Assert.That(
            File.ReadAllText(Path.Combine(Report, "specs", "beyond.yaml")),
            Is.EqualTo(File.ReadAllText(TestPaths.Repo("experiments", "beyond.yaml"))));
        string verdicts = Path.Combine(Report, "verdicts.csv");
        Assert.That(Verdicts(verdicts), Is.EquivalentTo(Verdicts(TestPaths.Repo("golden", "verdicts-beyond.csv"))));
        Assert.That(Csv.ReadFile(verdicts, "ours").Select(row => row["ours"]), Is.Not.Empty.And.All.EqualTo("yes"));
    }

    [TestCase("dimacs")]
    [TestCase("pace2019")]
    [TestCase("networks")]
    public void The_manual_gives_the_committed_reports_errors(string set)
    {
        string table = Path.Combine(Report, "tables", "errors.csv");
        var errors = Csv.ReadFile(table, "sample", "algorithm", "statistic", "value")
            .Where(row => row["sample"] == set && row["statistic"] is "error_mean")
            .ToDictionary(row => row["algorithm"], row => row["value"]);
        string row = $"| `{set}` | {errors["GIC"]} | {errors["MDG"]} | {errors["DFS"]} | {errors["ED"]} |";
        Assert.That(File.ReadAllText(TestPaths.Repo("docs", "beyond.md")), Does.Contain(row));
    }
}
