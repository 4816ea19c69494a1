using System.Text;
using System.Text.RegularExpressions;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>Decides whether the way in which a program ended lets its output count.</summary>
internal static partial class ProgramEnding
{
    private const int QuotedBytes = 200;

    // What a process, or the shell around it, ends with when SIGTERM is its cause.
    private static readonly int[] EndedBySigTerm = [-Posix.SigTerm, 128 + Posix.SigTerm];

    /// <exception cref="ProgramFailedException">It crashed or passed a limit.</exception>
    public static void Check(ProgramRun run, RunLimits limits, List<int> exitCodes)
    {
        if (Fault(run, limits, exitCodes) is var (kind, detail))
            throw new ProgramFailedException(kind, detail);
    }

    private static (FailureKind, string)? Fault(ProgramRun run, RunLimits limits, List<int> exitCodes)
    {
        if (run.Output.Length > limits.OutputBytes)
            return (FailureKind.EndlessOutput, $"more than {limits.OutputBytes >> 20} MiB");
        if (limits.Mebibytes is double most && run.Used.PeakMebibytes > most)
            return (FailureKind.MemoryLimit, $"it used more than its {most.Short()} MiB");
        if (Lateness(run, limits) is { } lateness)
        {
            string pause = $"; vcrepro itself was paused for {run.PausedSeconds.Fixed(1)} s of this start";
            return (FailureKind.Timeout, run.PausedSeconds > 0 ? lateness + pause : lateness);
        }
        if (run.ExitCode is not int code)
            return (FailureKind.UnknownExit, "its exit code was lost, which can happen when vcrepro is "
                + "process 1 of a container; start it under an init, as 'docker run --init' does");
        bool obeyed = run.WasTerminated && EndedBySigTerm.Contains(code);
        return obeyed || exitCodes.Contains(code) ? null : (FailureKind.Crash, Ending(code) + Quote(run.Errors));
    }

    private static string? Lateness(ProgramRun run, RunLimits limits)
    {
        string limit = $"{limits.Time.TotalSeconds.Short()} s";
        return run switch
        {
            { InTime: false, WasTerminated: false } => $"still running after {limit}",
            { InTime: false } => $"still running {limits.Grace?.TotalSeconds.Short()} s after SIGTERM at {limit}",
            { WasTerminated: true, Output: [] } => $"no cover was printed on SIGTERM at {limit}{Quote(run.Errors)}",
            _ => null,
        };
    }

    // Windows has no signals, and uses negative exit codes for its faults.
    private static string Ending(int code) =>
        code < 0 && !OperatingSystem.IsWindows() ? $"killed by signal {-code}" : $"exit code {code.Plain()}";

    /// <summary>Python gives the cause last. Node, Java and Rust give it first, and then a long trace.</summary>
    private static string Quote(byte[] errors)
    {
        string end = Squeezed(Encoding.UTF8.GetString(errors.AsSpan(Math.Max(0, errors.Length - QuotedBytes))));
        string cause = Squeezed(CauseLine().Matches(Encoding.UTF8.GetString(errors)).LastOrDefault()?.Value ?? "");
        if (!end.Contains(cause, StringComparison.Ordinal))
            return $"; standard error has: {cause}";
        return end is "" ? "" : $"; standard error ends: {end}";
    }

    private static string Squeezed(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(@"(?m)^(?:[\w.$]{0,80}(?:Error|Exception)\b|panic:|thread .{0,80} panicked).{0,200}")]
    private static partial Regex CauseLine();
}
