using System.ComponentModel;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

[When("kind", "path-formulas")]
[Description("On the sample's longest path, each algorithm's mean size is the one that its formula gives.")]
internal sealed class PathFormulasClaim : Claim
{
    public required List<string> Algorithms { get; init; }

    internal override IReadOnlyList<string> AlgorithmIds => Algorithms;

    internal override void Check(Study study) => StudyCheck.RequirePaths(this, study);

    protected override Finding Weigh(ClaimScope scope)
    {
        var tests = PathTest.OfLongest(Algorithms.ConvertAll(scope.Of));
        string path = $"on the path with {tests[0].Vertices.Grouped()} vertices";
        var misses = tests.Where(test => !test.Agrees).Select(Miss).ToList();
        if (misses is not [])
            return new(false, "fails", $"{path}, {string.Join("; ", misses)}") { Grade = scope.GradeOfAll };

        string bias = PathTest.SmallestBiasCaught(tests);
        return new(true, "holds", $"{path}, the measured mean cover matches the exact formula for "
            + $"{tests.Count.WithNoun("algorithm")}, in a test that would catch a bias of {bias} times the optimum");
    }

    private static string Miss(PathTest test) => $"{test.Algorithm} has a mean of {test.Measured.Fixed(3)} "
        + $"± {test.Margin.Fixed(3)}, and its formula gives {test.Exact.Fixed(3)}";
}
