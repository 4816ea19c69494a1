using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting.Tables;

[When("kind", "theorems")]
[Description("On the longest path: each algorithm's exact expectation and its limit, against what was measured.")]
internal sealed class TheoremsTable : TableSpec, IKind<Table>
{
    private const int SizeDecimals = 3, RatioDecimals = 4;

    private static readonly Heading[] Headings =
    [
        new("quantity", "Quantity") { IsText = true },
        new("theorem", "Theorem") { IsText = true },
        new("algorithm", "Algorithm") { IsText = true },
        new("exact", "Exact"),
        new("measured", "Measured"),
        new("correction", "Correction"),
        new("margin", "Margin"),
        new("agrees", "Agrees") { IsText = true },
    ];

    [Description("Algorithms, and the name of the theorem that gives the expected size of each.")]
    public Dictionary<string, string> Expectations { get; init; } = [];

    [Description("Algorithms, and the name of the theorem that gives the limit of each one's ratio to the optimum.")]
    public Dictionary<string, string> Limits { get; init; } = [];

    public string HowToRead(RunView run)
    {
        var tests = Tests(run);
        string method = "A row agrees if the measured value, plus any correction, is within the margin of the exact "
            + "one. No path is infinite, so a limit's correction is what the formula's ratio has still to go beyond "
            + $"n = {tests[0].Vertices.Grouped()}.";
        if (!tests.All(test => test.HasEnoughTrials))
            return $"{method} A test needs {ChanceMargins.ManyTrials} trials.";
        return $"{method} If the algorithms are right, the chance that any row disagrees is at most "
            + $"{(100 * PathTest.FalseAlarmRate).Short()}%. A bias of {PathTest.SmallestBiasCaught(tests)} in any "
            + $"algorithm's ratio would be caught {(100 * PathTest.Power).Short()} times in 100.";
    }

    public Table Build(RunView run)
    {
        var tests = Tests(run);
        return new(Headings, [.. tests.Select(ExpectationRow), .. tests.Select(LimitRow)]) { IsGrouped = true };
    }

    internal override void Check(Study study)
    {
        base.Check(study);
        StudyCheck.RequirePaths(this, study);
        StudyCheck.RequireKnown(this, "algorithm", [.. Expectations.Keys], Algorithms, "expectations");
        StudyCheck.RequireKnown(this, "algorithm", [.. Limits.Keys], Algorithms, "limits");
    }

    private static Cell Number(double value, int decimals) =>
        double.IsFinite(value) ? new(value.Fixed(decimals)) { Data = value.Short() } : new("n/a");

    private static Cell Agreement(PathTest test)
    {
        if (!test.HasEnoughTrials)
            return new("not judged");
        return new(test.Agrees ? "yes" : "no");
    }

    private List<PathTest> Tests(RunView run)
    {
        Result[] PathsOf(string id) => [.. Samples.SelectMany(sample => run.Results[sample, id])];
        return PathTest.OfLongest(Algorithms.ConvertAll(PathsOf));
    }

    private TableRow ExpectationRow(PathTest test) => new(
    [
        new($"Mean cover, n = {test.Vertices.Grouped()}") { Data = "expectation" },
        new(Expectations.GetValueOrDefault(test.Algorithm, "Expectation")),
        new(test.Algorithm),
        Number(test.Exact, SizeDecimals),
        Number(test.Measured, SizeDecimals),
        new("none") { Data = "0" },
        Number(test.Margin, SizeDecimals),
        Agreement(test),
    ]);

    private TableRow LimitRow(PathTest test)
    {
        var formula = Statistic.OnPaths(test.Algorithm);
        var limit = Number(formula.Limit, RatioDecimals);
        return new(
        [
            new("Limit of the ratio") { Data = "limit" },
            new(Limits.GetValueOrDefault(test.Algorithm, "Limit")),
            new(test.Algorithm),
            limit with { Text = formula.Limit % 1 == 0 ? limit.Text : $"{formula.LimitText} = {limit.Text}" },
            Number(test.Measured / test.Optimum, RatioDecimals),
            Number(test.Correction, RatioDecimals),
            Number(test.Margin / test.Optimum, RatioDecimals),
            Agreement(test),
        ]);
    }
}
