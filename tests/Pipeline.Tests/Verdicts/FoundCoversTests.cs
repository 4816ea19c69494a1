using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Tests.Verdicts;

public class FoundCoversTests
{
    // GIC is optimal on forests, and ED takes both ends of each edge that it picks.
    [TestCase("1 2\n1 3\n1 4\n1 5\n6 7\n8 9\n", 2, 3)]
    [TestCase("1 2\n1 3\n1 4\n1 5\n6 7\n6 8\n", 2, 2)]
    public void The_smallest_cover_of_any_algorithm_in_any_sample_is_the_upper_bound(string edges, int lower, int upper)
    {
        using var folder = new TempFolder();
        folder.Write("g.txt", edges);
        var study = Study.Load(folder.Write("study.yaml", """
            version: 1
            trials: 5
            tables: [{id: t, kind: summary, samples: a}]
            figures: [{id: f, kind: mean-error, sample: a}]
            samples:
              - {id: a, algorithms: ED, graphs: [{files: g.txt}]}
              - {id: b, algorithms: [LL, GIC], graphs: [{files: g.txt}]}
            """));
        var run = RunWorkflow.Judge(Studies.Run(study, Studies.Settings(study) with { NoOptimum = true })).Run;

        var bounds = run.Results.Select(result => (result.Graph.Optimum.Lower, result.Graph.Optimum.Upper));
        Assert.That(bounds, Has.Exactly(3).Items.And.All.EqualTo((lower, upper)));
    }
}
