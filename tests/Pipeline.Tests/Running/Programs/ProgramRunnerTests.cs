using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Running.Programs;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Tests.Running.Programs;

[Platform(Exclude = "Win")]
[Category("Slow")]
public class ProgramRunnerTests
{
    // Each cover of the path 1-2-3 has 3 vertices, or by a coin's toss only the middle one.
    private const string Coin = """
        BEGIN {
          srand(seed); print seed, trials >> "starts.log"
          while (trials--) print (rand() < 0.5 ? "s vc 3 1\n2" : "s vc 3 3\n1\n2\n3")
        }
        """;

    [Test]
    public void Batches_have_their_own_seeds_whatever_the_number_of_threads()
    {
        using var folder = new TempFolder();
        var study = CoinStudy(folder, "coin");
        var alone = Studies.Run(study, threads: 1).Results.Single().Sizes;
        string[][] starts = [.. File.ReadLines(folder["starts.log"]).Select(line => line.Split(' '))];
        Assert.That(starts.Select(start => start[1]), Is.EquivalentTo(new[] { "1000", "1000", "500" }));
        Assert.That(starts.Select(start => start[0]), Is.Unique);
        Assert.That(alone.Trials, Is.EqualTo(2500));
        Assert.That(alone.Bins.Select(bin => bin.Size), Is.EqualTo(new[] { 1, 3 }));
        Assert.That(Studies.Run(study, threads: 3).Results.Single().Sizes, Is.EqualTo(alone));
    }

    // Pruning {1, 2, 3} leaves {1, 3} if 2 comes first, with probability 1/3, and otherwise {2}. The margin is five
    // standard deviations, so the false-alarm rate is under 1e-6. A fixed order would give a share of 0 or 1.
    [Test]
    public void Pruning_takes_the_programs_own_covers_in_random_order()
    {
        using var folder = new TempFolder();
        var results = Studies.Run(CoinStudy(folder, "[coin, coin+prune]")).Results;
        long full = results[0].Sizes.Bins.Single(bin => bin.Size == 3).Count;
        Assert.That(results[1].Sizes.Max, Is.EqualTo(2));
        Assert.That(results[1].Sizes.Bins[^1].Count, Is.EqualTo(full / 3.0).Within(5 * Math.Sqrt(full * 2 / 9.0)));
        Assert.That(File.ReadLines(folder["starts.log"]).Distinct().Count(), Is.EqualTo(3), "The same seeds.");
    }

    [Test]
    public void A_starts_time_is_shared_among_its_trials()
    {
        using var folder = new TempFolder();
        var study = CoinStudy(folder, "coin");
        var runner = ProgramRunner.For("coin", study.Programs[0], study);
        var clock = System.Diagnostics.Stopwatch.StartNew();
        var outcome = runner.Run(Graph.FromEdges(3, new(0, 1), new(1, 2)), 0, 1000, 1, CancellationToken.None);
        Assert.That(outcome.Start.Cost.WallSeconds, Is.InRange(1e-9, clock.Elapsed.TotalSeconds / 1000));
    }

    [Test]
    public void The_terminal_says_when_a_program_runs_fewer_trials_than_asked_for()
    {
        using var folder = new TempFolder();
        CoinStudy(folder, "coin");
        var result = Tool.Run(folder.Root, "run", "study.yaml", "--trials", "3000", "--shard", "0/1");
        Assert.That(result.Error, Does.Contain("coin runs 2,500 trials a graph, not 3,000"));
    }

    [Test, Platform("Linux")]
    public void A_crash_is_seen_even_if_the_tool_was_told_to_ignore_its_children()
    {
        using var folder = new TempFolder();
        StudyOf(folder, "command: [sh, -c, 'echo 2; exit 3']");
        string line = ShellQuoting.Join(Tool.CommandLine("run", "--shard", "0/1", "--out", "out"));
        var result = Tool.RunShell(folder.Root, $"env --ignore-signal=CHLD {line}");
        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.Error, Does.Contain("exit code 3"));
    }

    [Test]
    public void A_solver_that_takes_the_seed_for_a_file_is_told_how_to_get_none()
    {
        const string Solver = "command: [sh, -c, 'cat $1 >/dev/null && echo 2', solver]";
        using var folder = new TempFolder();
        var failure = Studies.Run(StudyOf(folder, Solver)).Results[0].Failure;
        Assert.That(failure.ToString(), Does.Contain("append_seed: false"));
        Assert.That(Studies.Run(StudyOf(folder, $"{Solver}, append_seed: false")).Results[0].Sizes.Max, Is.EqualTo(1));
    }

    [Test]
    public void The_graph_of_a_failure_opens_from_the_current_folder()
    {
        using var folder = new TempFolder();
        StudyOf(folder, "command: [sh, -c, 'exit 3']");
        var result = Tool.Run(folder.Root, "run", "--shard", "0/1", "--out", "deep/out");
        string printed = result.Error.Split("the graph is ")[1].Trim();
        Assert.That(folder.Read(printed), Does.StartWith("p td 3 2"));
    }

    [Test]
    public void A_missing_temporary_folder_is_named()
    {
        using var folder = new TempFolder();
        StudyOf(folder, "command: [cat, '{graph}']");
        var start = Tool.StartInfo(folder.Root, "run");
        start.Environment["TMPDIR"] = folder["missing"];
        var result = Tool.Run(start);
        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Error, Does.Contain(folder["missing"]).And.Contain("TMPDIR"));
    }

    private static Study StudyOf(TempFolder folder, string keys) => Study.Load(folder.Write("study.yaml", $$"""
        version: 1
        algorithms: X
        programs: [{id: X, trials: 1, {{keys}}}]
        samples: [{id: s, graphs: [{family: path, n: 3}]}]
        """));

    private static Study CoinStudy(TempFolder folder, string algorithms)
    {
        folder.Write("coin.awk", Coin);
        return Study.Load(folder.Write("study.yaml", $$"""
            version: 1
            algorithms: {{algorithms}}
            programs: [{id: coin, command: [awk, -v, "seed={seed}", -v, "trials={trials}", -f, coin.awk], trials: 2500}]
            samples: [{id: s, graphs: [{family: path, n: 3}]}]
            """));
    }
}
