using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Running;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Tests.Running;

[Category("Slow")]
public class FailureTests
{
    [TestCase("GIC", "LR", "path, n: 9", "more than 1 times the optimum")]
    [TestCase("LL", "LL-weak", "path, n: 30", "the expected size is 19.666667")]
    [TestCase("ED", "LL", "path, n: 30", "but the expected size is")]
    [TestCase("LR", "LL", "star, n: 30", "is more than 2 times the optimum")]
    public void A_result_that_contradicts_a_theorem_fails_the_run(
        string id, string impostor, string graph, string message)
    {
        var run = RunAs(id, AlgorithmRegistry.Get(impostor).Prepare, graph);
        Assert.That(run.Results.Single().Failure.Kind, Is.EqualTo(FailureKind.ContradictsTheorem));
        Assert.That(run.Results.Single().Failure.Detail, Does.Contain(message));
        Assert.That(run.Results.Single().HasTrials);
        Assert.That(RunWorkflow.Conclude(run), Is.EqualTo(1));
    }

    [Test]
    public void An_invalid_cover_fails_the_run_and_saves_its_graph()
    {
        var run = RunAs("ED", _ => new CoversNothing(), "path, n: 3");
        Assert.That(
            run.Results.Single().Failure.ToString(),
            Does.StartWith("invalid cover: edge 1 2 is not covered").And.EndWith(run.SavedFiles.Keys.Single()));
        Assert.That(run.SavedFiles.Values.Single(), Is.EqualTo("p td 3 2\n1 2\n2 3\n"u8.ToArray()));
        Assert.That(run.Results.Single().HasTrials, Is.False);
    }

    [Test, Platform(Exclude = "Win")]
    public void Failing_programs_are_recorded_and_the_other_results_survive()
    {
        using var folder = new TempFolder();
        folder.Write("study.yaml", """
            version: 1
            algorithms: [GIC, crash, hang, flood, wrong]
            programs:
              - {id: crash, command: [sh, -c, "exit 3"]}
              - {id: hang, command: [sh, -c, "sleep 100"], time_limit: 0.3}
              - {id: flood, command: [sh, -c, "yes c"]}
              - {id: wrong, command: [sh, -c, 'read p td n m; echo "s vc $n 1"; echo 2']}
            tables: [{id: summary, kind: summary}]
            figures: [{id: ranks, kind: ranks, samples: paths, worst_case: [crash, GIC]}]
            samples: [{id: paths, graphs: [{family: path, n: 3..4}]}]
            """);
        var result = Tool.Run(folder.Root, "run", "study.yaml", "--out", "out");
        Assert.That(result.ExitCode, Is.EqualTo(1), result.Error);

        var rows = ResultsCsv.Read("results.csv", folder.Read("out/results.csv"))
            .Where(row => row.Graph.Vertices == 4).ToList();
        Assert.That(
            rows.Select(row => row.Failure?.Cause.Split(':')[0]),
            Is.EqualTo(new[] { null, "crash", "timeout", "endless output", "invalid cover" }));
        Assert.That(rows[^1].Failure.Detail, Does.Contain("3 4").And.Contain("(seed "));
        var stored = StoredRun.ReadResults(Path.Combine(folder.Root, "out"))[^1].Failure;
        Assert.That(stored.Detail, Is.EqualTo("edge 3 4 is not covered"));
        Assert.That(rows[^1].Failure.Detail, Does.Contain($"(seed {stored.Seed},"));
        Assert.That(folder.Read($"out/{rows[^1].Failure.SavedGraph}"), Does.StartWith("p td 4 3"));
        Assert.That(folder.Read("out/tables/summary.md"), Does.Contain("| 2/2 | 0/2 | 0/2 | 0/2 | 1/2 |"));
        Assert.That(Studies.Rows(folder.Read("out/figures/ranks.csv"), "algorithm").Single().Cells, Has.Member("GIC"));
        Assert.That(folder.Read("out/index.html"), Does.Contain("Failed checks: 7."));
    }

    private static FinishedRun RunAs(string id, Func<Engine.Graphs.Graph, ICoverFinder> prepare, string graph)
    {
        var study = Studies.Parse(
            $"{{version: 1, trials: 200000, algorithms: {id}, samples: [{{id: s, graphs: [{{family: {graph}}}]}}]}}");
        var plan = Studies.Plan(study);
        var algorithm = new Algorithm(id, id, prepare) { Guarantees = AlgorithmRegistry.Get(id).Guarantees };
        var impostor = new BuiltInRunner(algorithm, study.Root.Trials);
        return Studies.Run(study, plan: plan with { Jobs = [plan.Jobs.Single() with { Algorithms = [impostor] }] });
    }

    private sealed class CoversNothing : ICoverFinder
    {
        public void Find(ref Rng rng, Span<bool> cover) => cover.Clear();
    }
}
