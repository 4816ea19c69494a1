using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Tests.Commands;

[Category("Slow")]
public class GraphInputTests
{
    // The tool, unlike this test's process, runs without the ICU library.
    [Test]
    public void Names_that_differ_in_Unicode_form_are_merged()
    {
        using var folder = new TempFolder();
        folder.Write("g.csv", "Zo\u00EB,a\nZoe\u0308,b\n\uFF3Ao\u00EB,c\n");
        Assert.That(Tool.Run(folder.Root, "solve", "g.csv", "--merge-names").Error, Does.Contain("4 vertices"));
    }

    // Three patients and two doctors in a path of five vertices, whose smallest cover is the doctors.
    private const string Visits = "patient,doctor\n1,1\n2,1\n2,2\n3,2\n";

    [Test]
    public void Two_sides_are_an_option_and_a_spec_key()
    {
        using var folder = new TempFolder();
        folder.Write("visits.csv", Visits);
        var result =
            Tool.Run(folder.Root, "compare", "visits.csv", "--two-sided", "--csv", "--trials", "9", "--out", "a");
        Assert.That(result.ExitCode, Is.Zero, result.Error);
        Assert.That(Studies.Rows(result.Output, "vertices", "optimum_upper")[0].Cells, Is.EqualTo(new[] { "5", "2" }));
        Assert.That(folder.Read("a/specs/compare.yaml"), Does.Contain("two_sided"));

        folder.Write("study.yaml", """
            version: 1
            trials: 9
            samples: [{id: visits, graphs: {files: visits.csv, two_sided: true}}]
            tables: [{id: sizes, kind: summary}]
            """);
        var run = Tool.Run(folder.Root, "run", "study.yaml", "--out", "b");
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        string results = folder.Read($"b/{ResultsCsv.FileName}");
        Assert.That(Studies.Rows(results, "vertices")[0].Cells, Is.EqualTo(new[] { "5" }));
    }

    [Test]
    public void A_refused_matrix_is_solved_with_the_option_that_the_refusal_names()
    {
        const string TwoStars = "0.5 0 0.5\n0 0.5 0\n0 0.5 0\n0 0.5 0\n";
        var refusal = Tool.Run(Tool.StartInfo(".", "solve", "-"), TwoStars);
        Assert.That(refusal.ExitCode, Is.EqualTo(2));
        Assert.That(refusal.Error, Does.Contain("--format adjacency-matrix"));
        var solved = Tool.Run(Tool.StartInfo(".", "solve", "-", "--format", "adjacency-matrix"), TwoStars);
        Assert.That(solved.Output, Is.EqualTo("r1\nc2\n"));
    }
}
