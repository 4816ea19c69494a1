using System.Runtime.Versioning;
using VcRepro.Engine;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Running.Programs;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Tests.Running.Programs;

/// <summary>Results are stored under a runner's code, so it must change just when the program may have.</summary>
[Platform(Exclude = "Win"), UnsupportedOSPlatform("windows"), FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class ProgramVersionTests : IDisposable
{
    private const string Main = "command: [sh, main.sh]", Answer = "echo s vc 2 1; echo 1";

    private readonly TempFolder folder = new();

    public ProgramVersionTests()
    {
        folder.Write("study/main.sh", ". ./lib/helper.sh");
        folder.Write("study/lib/helper.sh", Answer);
        folder.Write("study/weights.txt", "1");
        folder.Write("study/graphs/a.gr", "p td 2 1\n1 2\n");
        folder.Write("study/out/.vcrepro/lock", "");
        folder.Write("src/main.sh", Answer);
        folder.Write("shared/table.txt", "1");
    }

    public void Dispose() => folder.Dispose();

    [TestCase(Main, "study/main.sh")]
    [TestCase(Main, "study/lib/helper.sh")]
    [TestCase(Main, "study/weights.txt")]
    [TestCase(Main, "study/new.py")]
    [TestCase("command: [sh, -c, 'awk -f alg.awk']", "study/alg.awk")]
    [TestCase("command: [sh, ../src/main.sh]", "src/helper.sh")]
    [TestCase("command: [sh, -c, 'cd ../src; sh main.sh']", "src/main.sh")]
    [TestCase("command: [sh, main.sh, --table=../shared/table.txt]", "shared/table.txt")]
    [TestCase($"{Main}, depends_on: []", "study/main.sh")]
    [TestCase("command: [sh, -c, 'sh main.sh'], depends_on: []", "study/main.sh")]
    [TestCase($"{Main}, depends_on: ../shared", "shared/deep/new.txt")]
    [TestCase($"{Main}, depends_on: '**/*.sh'", "study/lib/helper.sh")]
    public void A_file_that_it_may_read_counts(string keys, string file) => Assert.That(Counts(keys, file));

    [TestCase(Main, "study/graphs/new.gr")]
    [TestCase(Main, "study/out/results.csv")]
    [TestCase(Main, "study/.git/HEAD")]
    [TestCase(Main, "study/lib/__pycache__/helper.pyc")]
    [TestCase(Main, "study/main.sh~")]
    [TestCase(Main, "study/run.log")]
    [TestCase(Main, "src/main.sh")]
    [TestCase("command: [sh, -c, 'echo 4 / 2 >> ../calls 2> /dev/null']", "calls")]
    [TestCase($"{Main}, depends_on: lib", "study/weights.txt")]
    [TestCase($"{Main}, depends_on: .", "study/graphs/new.gr")]
    public void Other_files_do_not(string keys, string file) => Assert.That(Counts(keys, file), Is.False);

    [Test]
    public void Linked_folders_are_followed_once()
    {
        Directory.CreateSymbolicLink(folder["study/linked"], "../shared");
        Directory.CreateSymbolicLink(folder["study/round"], ".");
        Assert.That(IsReused(Main));
        Assert.That(Counts(Main, "shared/table.txt"));
    }

    [Test]
    public void Of_the_spec_only_what_can_change_a_result_counts()
    {
        string[] different =
        [
            Main, "command: [sh, main.sh, x, y]", "command: [sh, main.sh, xy]", $"{Main}, exit_codes: [0, 1]",
            "command: [sh, main.sh, /dev/zero, /dev/stdin]", $"{Main}, anytime: true",
            $"{Main}, anytime: true, time_limit: 5", $"{Main}, append_seed: false", $"{Main}, relabel: true",
        ];
        List<UInt128> codes = [.. different.Select(keys => Runner(keys).Code)];
        Assert.That(codes, Is.Unique);
        Assert.That(Runner($"{Main}, time_limit: 5, trials: 3, memory_limit: 9").Code, Is.EqualTo(codes[0]));

        Directory.Move(folder["study"], folder["moved"]);
        var moved = Study.Load(folder["moved/study.yaml"]);
        Assert.That(ProgramRunner.For("X", moved.Programs[0], moved).Code, Is.EqualTo(codes[0]));
    }

    [Test]
    public void Among_too_many_files_nothing_is_reused_unless_the_spec_says_what_it_reads()
    {
        using (var large = File.Create(folder["study/large"]))
            large.SetLength((ProgramFiles.MostMegabytes + 1L) << 20);
        Assert.That(IsReused(Main), Is.False);
        Assert.That(Trial(Runner(Main)).Failure, Is.Null);
        Assert.That(IsReused($"{Main}, depends_on: lib"));
    }

    [Test]
    public void A_dependency_that_is_not_there_is_a_mistake() => Assert.That(
        () => Runner($"{Main}, depends_on: '*.jl'"),
        Throws.TypeOf<InputException>().With.Message.Contains("study.yaml:2: no file matches '*.jl'"));

    [TestCase(Main, "lib/helper.sh")]
    [TestCase("command: [sh, main.sh, weights.txt]", "weights.txt")]
    [TestCase("command: [sh, -c, 'sh main.sh --in=./weights.txt'], depends_on: []", "weights.txt")]
    [TestCase($"{Main}, depends_on: weights.txt", "weights.txt")]
    public void After_an_edit_during_the_run_no_trial_counts(string keys, string file)
    {
        var runner = Runner(keys);
        Assert.That(Trial(runner).Failure, Is.Null);
        folder.Write($"study/{file}", "echo s vc 2 2; echo 1; echo 2");
        Assert.That(Trial(runner).Failure.Cause, Does.StartWith($"edited: {file} changed during the run"));
    }

    [TestCase("echo 2 >> weights.txt", Description = "Perhaps its output, perhaps its input")]
    [TestCase("echo 2 > new.txt")]
    [TestCase("touch -t 200001010000 lib/helper.sh", Description = "Perhaps edited, and put back")]
    public void After_a_doubtful_change_the_run_goes_on_but_is_never_reused(string change)
    {
        folder.Write("study/main.sh", $"{change}; {Answer}");
        var runner = Runner(Main);
        Assert.That(Trial(runner).Failure, Is.Null);

        folder.Write("study/weights.txt", "1");
        File.Delete(folder["study/new.txt"]);
        Assert.That(Runner(Main).Code, Is.Not.EqualTo(runner.Code));
        Directory.Delete(folder[$"study/{ProgramVersion.RetiredKeysFolder}"], recursive: true);
        Assert.That(Runner(Main).Code, Is.EqualTo(runner.Code), "The files are as they were.");
    }

    [Test]
    public void A_file_that_the_command_redirects_to_is_no_input()
    {
        var runner = Runner("command: [sh, -c, 'sh main.sh > weights.txt; cat weights.txt'], depends_on: lib");
        Assert.That(Trial(runner).Failure, Is.Null);
    }

    [Test]
    public void A_program_that_a_wrapper_finds_on_the_path_is_named_too()
    {
        var spec = Runner("command: [env, sh, main.sh]").Program;
        Assert.That(CommandPaths.Of(spec), Does.Contain(ProgramSearch.OfThisProcess.Find("sh", folder.Root)));
    }

    [Test]
    public void Editing_the_spec_or_adding_a_graph_during_the_run_does_no_harm()
    {
        var runner = Runner(Main);
        folder.Write("study/graphs/new.gr", "p td 1 0\n");
        Runner($"{Main}, trials: 5");
        Assert.That(Trial(runner).Failure, Is.Null);
        Assert.That(Runner(Main).Code, Is.EqualTo(runner.Code));
    }

    private static Outcome Trial(ProgramRunner runner) =>
        runner.Run(Graph.FromEdges(2, new Edge(0, 1)), 0, 1, 1, CancellationToken.None);

    private bool IsReused(string keys)
    {
        var before = Runner(keys).Code;
        return Runner(keys).Code == before;
    }

    private bool Counts(string keys, string file)
    {
        var before = Runner(keys).Code;
        folder.Write(file, "something else");
        return Runner(keys).Code != before;
    }

    private ProgramRunner Runner(string keys, string id = "X")
    {
        var study = Study.Load(folder.Write("study/study.yaml", $$"""
            version: 1
            programs: [{id: X, {{keys}}}]
            samples: [{id: s, graphs: [{files: "graphs/*.gr"}]}]
            """));
        return ProgramRunner.For(id, study.Programs[0], study);
    }
}
