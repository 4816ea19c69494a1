using System.Runtime.InteropServices;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>What one run of a program may take.</summary>
/// <param name="OutputBytes">For its standard output.</param>
/// <param name="Time">On the wall clock.</param>
/// <param name="Grace">How long it may go on after SIGTERM at the limit, or null to kill it there.</param>
/// <param name="Mebibytes">For all its processes together, or null for no limit.</param>
internal sealed record RunLimits(int OutputBytes, TimeSpan Time, TimeSpan? Grace = null, double? Mebibytes = null);

/// <summary>How one run of a program ended.</summary>
/// <param name="InTime">Whether it ended without being killed at a limit.</param>
/// <param name="ExitCode">Its exit code, or minus the signal that ended it, or null if that is not known.</param>
/// <param name="WasTerminated">Whether it was sent SIGTERM.</param>
/// <param name="Output">Its standard output, which is cut short just past the limit.</param>
/// <param name="Errors">The beginning and the end of its standard error.</param>
internal sealed record ProgramRun(bool InTime, int? ExitCode, bool WasTerminated, byte[] Output, byte[] Errors)
{
    // Only a process that escaped can hold a pipe open this long after the program's end.
    private static readonly TimeSpan PipeGrace = TimeSpan.FromSeconds(2);

    private static readonly PosixSignal[] StopSignals =
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    /// <summary>From just before its start to its end.</summary>
    public double WallSeconds { get; init; }

    public Resources Used { get; init; }

    /// <summary>How much of the wall time vcrepro itself was suspended.</summary>
    public double PausedSeconds { get; init; }

    /// <summary>Sees a program to its end.</summary>
    public static ProgramRun Watch(
        Func<IChildProcess> start, Action<Stream> writeInput, RunLimits limits, CancellationToken cancellation)
    {
        var watch = new ProgramWatch(limits.Mebibytes, cancellation);
        using var child = start();
        // By the time that a program prints, it has mostly reached its peak, and it is about to end.
        var pipes = new ProgramPipes(child, writeInput, limits.OutputBytes, onFirstOutput: () => watch.Look(child));

        // Ctrl-C does not reach another session, and the tool may end as soon as its handlers return.
        bool signalled = false;
        var handlers = Array.ConvertAll(StopSignals, signal => PosixSignalRegistration.Create(signal, _ =>
        {
            signalled = true;
            child.Kill();
        }));
        double seconds = 0;
        var exit = ProgramPipes.OnOwnThread(() =>
        {
            child.WaitForExit();
            seconds = watch.Seconds;
        });
        bool inTime = false, wasTerminated = false;
        (int? ExitCode, Resources Used) ending;
        try
        {
            inTime = watch.EndsWithin(exit, limits.Time, child);
            if (!inTime && !watch.IsOverMemory && limits.Grace is { } grace)
            {
                child.Terminate();
                wasTerminated = true;
                // A shell ends at once on SIGTERM, while the solver that it started is still printing.
                inTime = watch.EndsWithin(Task.WhenAll(exit, pipes.OutputRead), grace, child);
                seconds = watch.Seconds;
            }
        }
        finally
        {
            if (!inTime)
                child.Kill();
            exit.Wait(CancellationToken.None);
            ending = child.Finish();
            Array.ForEach(handlers, handler => handler.Dispose());
        }
        if (signalled)
            throw new OperationCanceledException();

        Task.WhenAll(pipes.OutputRead, pipes.ErrorsRead).Wait(PipeGrace, cancellation);
        return new(inTime, ending.ExitCode, wasTerminated, pipes.Output(), pipes.Errors())
        {
            WallSeconds = seconds,
            Used = watch.Seen.With(ending.Used),
            PausedSeconds = watch.PausedSeconds(),
        };
    }
}
