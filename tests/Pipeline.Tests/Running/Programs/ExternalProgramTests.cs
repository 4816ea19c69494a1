using System.Runtime.Versioning;
using System.Text.Json;
using VcRepro.Engine;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Running.Programs;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Tests.Running.Programs;

[Platform(Exclude = "Win"), UnsupportedOSPlatform("windows"), FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
[Category("Slow")]
public sealed class ExternalProgramTests : IDisposable
{
    private const string Answer = @"printf 'c a comment\ns vc 3 1\n2\n'";

    // A grandchild that keeps the pipes open, and a named pipe too, whose end shows that it has gone.
    private const string Grandchild = "exec 3>alive; (sleep 600 &);";

    private static readonly TimeSpan Ample = TimeSpan.FromMinutes(2);
    private static readonly Graph Path3 = Graph.FromEdges(3, new(0, 1), new(1, 2));

    // Its text is far larger than a pipe's buffer.
    private static readonly Graph Star =
        Graph.FromEdges(100_000, [.. Enumerable.Range(1, 99_999).Select(v => new Edge(0, v))]);

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    private ExternalProgram Program(string[] command, string keys = "time_limit: 120")
    {
        string list = JsonSerializer.Serialize(command);
        string yaml = $"{{version: 1, programs: [{{id: X, command: {list}, {keys}}}]}}";
        return new(SpecReader.Read(new(folder["study.yaml"], yaml)).Programs[0], ProgramSearch.OfThisProcess)
        {
            Grace = TimeSpan.FromSeconds(1),
        };
    }

    private ExternalProgram Script(string text, params string[] arguments)
    {
        folder.Write("script.sh", text);
        return Program(["sh", "script.sh", .. arguments]);
    }

    private ExternalProgram ScriptWith(string keys, string text) => Program(["sh", "-c", text], keys);

    /// <summary>The last cover's size, or else the failure.</summary>
    private static (int Size, string Failure) Run(
        ExternalProgram program, Graph graph = null, int trials = 1, uint seed = 4_000_000_000)
    {
        graph ??= Path3;
        try
        {
            var run = program.Run(new(graph), seed, trials, CancellationToken.None);
            program.CheckEnding(run, graph, trials);
            return (PrintedCovers.Read(run.Output, new(graph), trials)[^1].Count(covered => covered), null);
        }
        catch (ProgramFailedException failure)
        {
            return (0, failure.Message);
        }
    }

    /// <summary>
    /// Makes the named pipe. The first task ends when a script opens it, the second when no process holds it.
    /// </summary>
    private (Task Opened, Task Closed) WatchDescendants()
    {
        Run(Script("mkfifo alive"));
        var opened = Task.Run(() => new StreamReader(folder["alive"]));
        return (opened, Task.Run(() =>
        {
            using var reader = opened.Result;
            reader.ReadToEnd();
        }));
    }

    [Test]
    public void It_gets_the_graph_and_then_the_seed()
    {
        Assert.That(Run(Script($"cat >graph; printf '%s|' \"$@\" >arguments; {Answer}", "$HOME; é *", "")),
            Is.EqualTo((1, (string)null)));
        Assert.That(folder.Read("graph"), Is.EqualTo("p td 3 2\n1 2\n2 3\n"));
        Assert.That(folder.Read("arguments"), Is.EqualTo("$HOME; é *||4000000000|"));
    }

    [Test]
    public void The_seed_can_go_anywhere()
    {
        Run(Script("echo \"$@\" >arguments", "--seed={seed}", "{seed}", "last"));
        Assert.That(folder.Read("arguments"), Is.EqualTo("--seed=4000000000 4000000000 last\n"));
    }

    [TestCase("echo s vc 100000 1; echo 1", Description = "Never reads")]
    [TestCase("yes c | head -n 200000; yes | head -n 200000 >&2; cat >/dev/null; echo s vc 100000 1; echo 1",
        Description = "Writes first")]
    public void Full_pipes_do_not_deadlock(string script) =>
        Assert.That(Run(Script(script), Star), Is.EqualTo((1, (string)null)));

    [TestCase(@"printf 's vc 3 1\n1\n'", "^invalid cover: edge 2 3 is not covered$")]
    [TestCase("true", "^invalid cover: edge 1 2 is not covered; nothing was printed$")]
    [TestCase(@"printf 's vc 3 2\n2\n2\n'", "^invalid cover: .*twice")]
    [TestCase(@"printf 's vc 3 2\n2\n4\n'", "^invalid cover: .*no vertex '4'")]
    [TestCase(@"printf 's vc 3 2\n2\n0\n'", "^invalid cover: .*no vertex '0'")]
    [TestCase(@"printf 's vc 3 2\n2\n'", "^invalid cover: .*promises 2")]
    [TestCase(@"printf 's vc 4 1\n2\n'", "^invalid cover: .*for 4 vertices")]
    [TestCase(@"printf 'a\033[1mb\n'", @"^invalid cover: \P{Cc}*$")]
    [TestCase($"{Answer}; {Answer}", "^invalid cover: more than 1 cover in the output$")]
    [TestCase($"{Answer}; exit 3", "^crash: exit code 3$")]
    [TestCase("kill -9 $$", "^crash: killed by signal 9$")]
    [TestCase("yes | head -n 999999 >&2; echo last words >&2; exit 1",
        "^crash: exit code 1; standard error ends: [y ]{1,200}last words$")]
    [TestCase("echo 'Error: config file is absent' >&2; yes '  at main' | head -n 99 >&2; exit 1",
        "^crash: exit code 1; standard error has: Error: config file is absent$")]
    [TestCase("yes", "^endless output: more than 16 MiB$")]
    public void A_failure_is_named(string script, string failure) =>
        Assert.That(Run(Script(script)).Failure, Does.Match(failure));

    [Test]
    public void Endless_errors_end_at_the_time_limit() =>
        Assert.That(Run(ScriptWith("time_limit: 0.2", "yes >&2")).Failure,
            Is.EqualTo("timeout: still running after 0.2 s"));

    [TestCase($"{Grandchild} {Answer}", 120, null)]
    [TestCase($"{Grandchild} exit 1", 120, "crash")]
    [TestCase($"{Grandchild} trap '' PIPE TERM; yes; sleep 600", 120, "endless output")]
    [TestCase($"{Grandchild} trap '' TERM; sleep 600", 2, "timeout")]
    [TestCase($"exec 3>alive; bash -c 'set -m; sleep 600 &'; {Answer}", 120, null,
        Description = "In a group of its own")]
    public void No_process_is_left(string script, int seconds, string? failure)
    {
        var (_, closed) = WatchDescendants();
        Assert.That(Run(ScriptWith($"time_limit: {seconds}", script)).Failure?.Split(':')[0], Is.EqualTo(failure));
        Assert.That(closed.Wait(Ample), Is.True);
    }

    [Test]
    public void Cancelling_leaves_no_process()
    {
        using var cancel = new CancellationTokenSource();
        var (opened, closed) = WatchDescendants();
        opened.ContinueWith(_ => cancel.Cancel(), TaskScheduler.Default);
        Assert.That(() => Script($"{Grandchild} sleep 600").Run(new(Star), 1, 1, cancel.Token),
            Throws.InstanceOf<OperationCanceledException>());
        Assert.That(closed.Wait(Ample), Is.True);
    }

    [Test]
    public void Without_sessions_a_living_tree_is_still_killed()
    {
        var (opened, closed) = WatchDescendants();
        var child = new ProcessTree(new("sh", ["-c", "cat; sleep 600 3>alive; true"]), folder.Root);
        opened.ContinueWith(_ => child.Kill(), TaskScheduler.Default);
        var run = ProgramRun.Watch(() => child, input => input.WriteByte(7), new(10, Ample), CancellationToken.None);
        Assert.That(run.Output, Is.EqualTo(new byte[] { 7 }));
        Assert.That(closed.Wait(Ample), Is.True);
    }

    [Test]
    public void An_exit_code_that_was_taken_by_another_is_not_known()
    {
        using var child = new ProcessSession("/bin/sh", ["-c", "echo $$; exit 3"], folder.Root);
        using var output = new StreamReader(child.Output);
        int id = int.Parse(output.ReadLine(), null);
        Assert.That(Posix.wait4(id, out _, 0, new nint[Posix.AccountLength]), Is.EqualTo(id));
        Assert.That(child.Finish().ExitCode, Is.Null);
    }

    [Test, Platform("Linux")]
    public void A_stopped_program_has_not_ended_even_if_the_system_reports_it()
    {
        const int Stopped = 2;
        const string Script = "(sleep 0.3; touch resumed; kill -CONT $$) & kill -STOP $$; exit 3";
        using var child = new ProcessSession("/bin/sh", ["-c", Script], folder.Root)
        {
            Awaited = Posix.Exited | Stopped,
        };
        child.WaitForExit();
        Assert.That(folder["resumed"], Does.Exist);
        Assert.That(child.Finish().ExitCode, Is.EqualTo(3));
    }

    [Test]
    public void Trials_side_by_side_do_not_mix()
    {
        var program = Script("cat >/dev/null; exit $1");
        var failures = Enumerable.Range(1, 40).AsParallel().AsOrdered().WithDegreeOfParallelism(8)
            .Select(seed => Run(program, seed: (uint)seed).Failure).ToList();
        Assert.That(failures, Is.EqualTo(Enumerable.Range(1, 40).Select(seed => $"crash: exit code {seed}")));
    }

    [Test]
    public void A_program_that_cannot_run_is_explained()
    {
        string file = folder.Write("my-solver", "not a program");
        Assert.That(Mistake([" "]), Does.EndWith("the command is empty"));
        Assert.That(Mistake(["my-solver"]), Does.Contain("not on the PATH").And.Contain("'./my-solver'"));
        Assert.That(Mistake(["./other"]), Does.EndWith("does not exist"));
        Assert.That(Mistake(["./my-solver"]), Does.EndWith("is not executable"));
        File.SetUnixFileMode(file, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        Assert.That(Run(Program(["./my-solver"])).Failure, Does.StartWith("crash: cannot start './my-solver': "));
    }

    [TestCase("python3 main.py {seed}", "not one string; write [python3, main.py, \"{seed}\"]")]
    [TestCase("sort | ./solver", "not one string; for a shell's line, write [sh, -c,")]
    [TestCase("sh,\u00A0main.sh", "starts or ends with an unusual space")]
    [TestCase("sh,{input}", "unknown placeholder {input}; choose from {seed}, {trials}, {graph}, or write {{input}}")]
    public void A_mistake_in_the_command_is_named(string command, string message) =>
        Assert.That(Mistake(command.Split(',')), Does.Contain("study.yaml:1: ").And.Contain(message));

    [Test]
    public void An_anytime_program_cannot_take_trials() =>
        Assert.That(Mistake(["sh", "{trials}"], "anytime: true"), Does.EndWith("cannot hold {trials}"));

    [Test]
    public void The_graph_can_be_a_file_which_is_then_removed()
    {
        var program = Script($"cp \"$1\" copy; printf %s \"$*\" >arguments; touch \"$1.out\"; {Answer}", "{graph}");
        Assert.That(Run(program).Failure, Is.Null);
        Assert.That(folder.Read("copy"), Is.EqualTo("p td 3 2\n1 2\n2 3\n"));
        Assert.That(folder.Read("arguments"), Does.EndWith(".gr"));
        Assert.That(Path.GetDirectoryName(folder.Read("arguments")), Does.Not.Exist);
    }

    [TestCase($"{Answer}; {Answer}; {Answer}", null)]
    [TestCase($"{Answer}; echo s vc 3 1; echo 1; {Answer}", "edge 2 3 is not covered, in cover 2 of the 3 that")]
    [TestCase(Answer, "there is no cover .* in cover 2 of the 3 that {trials} asks for")]
    [TestCase($"for i in 1 2 3 4; do {Answer}; done", "more than 3 covers")]
    public void Every_cover_of_a_batch_is_checked(string script, string? failure) => Assert.That(
        Run(Script(script, "{trials}"), trials: 3).Failure, failure is null ? Is.Null : Does.Match(failure));

    [Test]
    public void A_missing_cover_is_not_taken_for_an_empty_one() => Assert.That(
        Run(Script("echo s vc 3 0", "{trials}"), Graph.FromEdges(3), trials: 2).Failure, Does.Contain("no cover"));

    [Test]
    public void The_time_limit_is_for_each_trial_of_a_batch() => Assert.That(
        Run(ScriptWith("time_limit: 0.05", "sleep 600"), trials: 4).Failure, Does.EndWith("running after 0.2 s"));

    [TestCase(10, null)]
    [TestCase(0, "crash: exit code 0")]
    public void Only_the_listed_exit_codes_are_accepted(int code, string? failure) =>
        Assert.That(Run(ScriptWith("exit_codes: [10, 20]", $"{Answer}; exit {code}")).Failure, Is.EqualTo(failure));

    // The trap is set within the first second on any machine that can run these tests.
    [TestCase("trap 'echo s vc 3 1; echo 2; exit 0' TERM; sleep 600 & wait", null)]
    [TestCase("(trap 'sleep 0.1; echo s vc 3 1; echo 2; exit' TERM; sleep 600 & wait); true", null,
        Description = "Inside a shell that ends at once")]
    [TestCase("trap 'echo s vc 3 1; echo 1; exit 0' TERM; sleep 600 & wait", "invalid cover: edge 2 3")]
    [TestCase("sleep 600", "timeout: no cover was printed on SIGTERM at 1 s")]
    [TestCase($"trap '' TERM; {Answer}; sleep 600", "timeout: still running 1 s after SIGTERM at 1 s")]
    [Parallelizable]
    public void An_anytime_program_is_asked_for_its_cover_at_the_limit(string script, string? failure) => Assert.That(
        Run(ScriptWith("anytime: true, time_limit: 1", script)).Failure,
        failure is null ? Is.Null : Does.StartWith(failure));

    private string Mistake(string[] command, string keys = "trials: 1") =>
        Assert.Throws<InputException>(() => Program(command, keys)).Message;
}
