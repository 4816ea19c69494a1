using System.ComponentModel;
using VcRepro.Engine;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>An algorithm in any language: it reads a PACE 2019 graph, and prints PACE solutions.</summary>
internal sealed class ExternalProgram
{
    // Room for every vertex on a line of its own, and for comments.
    private const int OutputBytesPerVertex = 12, CommentBytes = 16 << 20;

    private const int MostAttempts = 3;

    /// <exception cref="InputException">The program cannot be run as the spec describes it.</exception>
    public ExternalProgram(ProgramSpec spec, ProgramSearch search)
    {
        Spec = spec;
        Search = search;
        MemoryLimit = spec.MemoryMebibytes();
        Arguments = new([.. spec.Command[1..].Select(WithHomeFolder)], spec.AppendSeed);
        Executable = search.Find(HomeFolder.Expand(spec.Command[0]), spec.File.Folder)
            ?? throw spec.Fault("command", WhyNotFound());
        RefuseMistakes();
    }

    public ProgramSpec Spec { get; }

    public ProgramSearch Search { get; }

    /// <summary>The full path of the file that is started.</summary>
    public string Executable { get; }

    public CommandTemplate Arguments { get; }

    /// <summary>In MiB.</summary>
    public double? MemoryLimit { get; }

    /// <summary>How long an anytime program has, after SIGTERM, to print its cover and end.</summary>
    public TimeSpan Grace { get; init; } = TimeSpan.FromSeconds(3);

    private bool IsBatchFile => Search.WindowsExtensions is not null && BatchFile.Is(Executable);

    /// <summary>Starts the program for this many trials, and sees it to its end.</summary>
    /// <exception cref="ProgramFailedException">It cannot be started.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled, or the tool was told to stop.</exception>
    public ProgramRun Run(ShownGraph shown, uint seed, int trials, CancellationToken cancellation)
    {
        // A pause spoils the time, and an anytime program's cover too, since it gets its SIGTERM late.
        for (int attempt = 1; ; attempt++)
        {
            var run = RunOnce(shown, seed, trials, cancellation);
            if (run.PausedSeconds == 0)
                return run;
            string remedy = attempt < MostAttempts ? "so that start is repeated" : "which counts in its wall time";
            Terminal.Note($"note: vcrepro was paused for {run.PausedSeconds.Fixed(1)} s while {Spec.Id} ran, {remedy}");
            if (attempt == MostAttempts)
                return run;
        }
    }

    /// <exception cref="ProgramFailedException">It crashed or passed a limit.</exception>
    public void CheckEnding(ProgramRun run, Graph graph, int trials) =>
        ProgramEnding.Check(run, LimitsFor(graph, trials), Spec.ExitCodes);

    private RunLimits LimitsFor(Graph graph, int trials) => new(
        OutputBytes: CommentBytes + OutputBytesPerVertex * graph.VertexCount * trials,
        Time: TimeSpan.FromSeconds(Spec.TimeLimit * trials),
        Grace: Spec.Anytime ? Grace : null,
        Mebibytes: MemoryLimit);

    private ProgramRun RunOnce(ShownGraph shown, uint seed, int trials, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        // A folder of its own, since solvers often write beside their input.
        var scratch = Arguments.TakesGraph ? NewTemporaryFolder() : null;
        try
        {
            string graphPath = Path.Combine(scratch?.FullName ?? "", "graph.gr");
            if (scratch is not null)
                using (var file = File.Create(graphPath))
                    shown.Write(file);
            var arguments = Arguments.Fill(seed, trials, graphPath);
            return ProgramRun.Watch(() => Start(arguments), shown.Write, LimitsFor(shown.Graph, trials), cancellation);
        }
        finally
        {
            scratch?.Delete(recursive: true);
        }
    }

    // A lone ~ may be a separator, and a shell's line is left for the shell to expand.
    private static string WithHomeFolder(string argument)
    {
        string expanded = HomeFolder.ExpandArgument(argument);
        bool isPath = !argument.Contains(' ') || Path.Exists(expanded.Split('=', 2)[^1]);
        return isPath && !argument.EndsWith('~') ? expanded : argument;
    }

    private static DirectoryInfo NewTemporaryFolder()
    {
        try
        {
            return Directory.CreateTempSubdirectory("vcrepro-");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            string cause = Directory.Exists(Path.GetTempPath()) ? fault.Message : "there is no such folder";
            throw new InputException($"cannot write the file for {{graph}} in {Path.GetTempPath()}: {cause}; "
                + $"set {(OperatingSystem.IsWindows() ? "TMP" : "TMPDIR")} to a folder that you may write in");
        }
    }

    private IChildProcess Start(List<string> arguments)
    {
        try
        {
            if (Posix.IsAvailable)
                return new ProcessSession(Executable, arguments, Spec.File.Folder);
            var start = IsBatchFile ? BatchFile.StartInfo(Executable, arguments) : new(Executable, arguments);
            return new ProcessTree(start, Spec.File.Folder);
        }
        catch (Win32Exception fault)
        {
            throw new ProgramFailedException(FailureKind.Crash, $"cannot start '{Spec.Command[0]}': {fault.Message}");
        }
    }

    private static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private string WhyNotFound()
    {
        string[] words = Words(Spec.Command[0]);
        if (words is [])
            return "the command is empty";
        bool isPathWithSpace = File.Exists(Spec.File.Beside(Spec.Command[0]));
        if (words is [_] || isPathWithSpace)
            return Search.Explain(HomeFolder.Expand(Spec.Command[0]), Spec.File.Folder);

        string cause = $"there is no program '{Spec.Command[0]}': a command is a list of words, not one string";
        if (Spec.Command[0].Any("|&;<>$*'\"".Contains))
            return $"{cause}; for a shell's line, write [sh, -c, \"…\"]";
        var quoted = words.Concat(Spec.Command[1..]).Select(word => word.Contains('{') ? $"\"{word}\"" : word);
        return $"{cause}; write [{string.Join(", ", quoted)}]";
    }

    private void RefuseMistakes()
    {
        if (Arguments.Problem is { } placeholder)
            throw Spec.Fault("command", placeholder);
        if (Spec.Command.Find(OddSpaces.StartOrEnd) is { } word)
            throw Spec.Fault("command", $"the argument '{word}' starts or ends with an unusual space", word);
        if (IsBatchFile && BatchFile.Problem([Executable, .. Spec.Command[1..]]) is { } unquotable)
            throw Spec.Fault("command", unquotable);
        if (Spec.ExitCodes is [])
            throw Spec.Fault("exit_codes", "exit_codes must not be empty");
        if (Spec.Anytime && Arguments.TakesTrials)
            throw Spec.Fault("anytime", "an anytime program prints one cover, so its command cannot hold {trials}");
        if (Spec.Anytime && !Posix.IsAvailable)
            throw Spec.Fault("anytime", "anytime needs SIGTERM, which vcrepro can send only on Linux and macOS");
        if (MemoryLimit is not null && !Posix.IsAvailable)
            throw Spec.Fault("memory_limit", "vcrepro can measure and limit memory only on Linux and macOS");
    }
}
