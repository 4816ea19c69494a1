using System.ComponentModel;
using System.Text;
using VcRepro.Engine;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>A run of a program gave no result.</summary>
internal sealed class ProgramFailedException(FailureKind kind, string detail) : Exception
{
    public Failure Failure { get; } = new(kind, Terminal.Plain(detail));

    public override string Message => Failure.Cause;
}

/// <summary>An algorithm in any language: it reads a PACE 2019 graph, and prints PACE solutions.</summary>
internal sealed class ExternalProgram
{
    // Room for every vertex on a line of its own, and for comments.
    private const int OutputBytesPerVertex = 12, CommentBytes = 16 << 20;

    // What a process, or the shell around it, ends with when SIGTERM is its cause.
    private static readonly int[] EndedBySigTerm = [-Posix.SigTerm, 128 + Posix.SigTerm];

    /// <exception cref="InputException">The program cannot be run as the spec describes it.</exception>
    public ExternalProgram(ProgramSpec spec, ProgramSearch search)
    {
        Spec = spec;
        Search = search;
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

    /// <summary>How long an anytime program has, after SIGTERM, to print its cover and end.</summary>
    public TimeSpan Grace { get; init; } = TimeSpan.FromSeconds(3);

    private bool IsBatchFile => Search.WindowsExtensions is not null && BatchFile.Is(Executable);

    /// <summary>Starts the program once, for this many trials. Returns what it printed, and its wall time.</summary>
    /// <exception cref="ProgramFailedException">It crashed or passed a limit.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled, or the tool was told to stop.</exception>
    public (byte[] Output, TimeSpan Time) Run(Graph graph, uint seed, int trials, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var limits = new RunLimits(
            OutputBytes: CommentBytes + OutputBytesPerVertex * graph.VertexCount * trials,
            Time: TimeSpan.FromSeconds(Spec.TimeLimit * trials),
            Grace: Spec.Anytime ? Grace : null);
        void WriteGraph(Stream stream) => GraphWriter.Write(graph, GraphFormat.Pace, stream);

        // A folder of its own, since solvers often write beside their input.
        var scratch = Arguments.TakesGraph ? NewTemporaryFolder() : null;
        try
        {
            string graphPath = Path.Combine(scratch?.FullName ?? "", "graph.gr");
            if (scratch is not null)
                using (var file = File.Create(graphPath))
                    WriteGraph(file);
            var arguments = Arguments.Fill(seed, trials, graphPath);
            var run = ProgramRun.Watch(() => Start(arguments), WriteGraph, limits, cancellation);
            return (AcceptedOutput(run, limits), run.Time);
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

    private byte[] AcceptedOutput(ProgramRun run, RunLimits limits)
    {
        string limit = $"{limits.Time.TotalSeconds.Short()} s";
        if (run.Output is null)
            throw new ProgramFailedException(FailureKind.EndlessOutput, $"more than {limits.OutputBytes >> 20} MiB");
        if (!run.InTime)
            throw new ProgramFailedException(FailureKind.Timeout, run.WasTerminated
                ? $"still running {Grace.TotalSeconds.Short()} s after SIGTERM at {limit}"
                : $"still running after {limit}");
        if (run.WasTerminated && run.Output is [])
            throw new ProgramFailedException(
                FailureKind.Timeout, $"no cover was printed on SIGTERM at {limit}{Tail(run)}");
        if (run.ExitCode is not int code)
            throw new ProgramFailedException(
                FailureKind.UnknownExit,
                "its exit code was lost, which can happen when vcrepro is process 1 of a container; "
                + "start it under an init, as 'docker run --init' does");
        bool obeyed = run.WasTerminated && EndedBySigTerm.Contains(code);
        if (!obeyed && !Spec.ExitCodes.Contains(code))
            throw new ProgramFailedException(FailureKind.Crash, $"{Ending(code)}{Tail(run)}");
        return run.Output;
    }

    // Windows has no signals, and uses negative exit codes for its faults.
    private static string Ending(int code) =>
        code < 0 && !OperatingSystem.IsWindows() ? $"killed by signal {-code}" : $"exit code {code.Plain()}";

    private static string Tail(ProgramRun run)
    {
        string[] words = Words(Encoding.UTF8.GetString(run.ErrorTail));
        return words is [] ? "" : $"; standard error ends: {string.Join(' ', words)}";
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
    }
}
