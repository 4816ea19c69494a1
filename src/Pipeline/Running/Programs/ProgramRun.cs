using System.Diagnostics;
using System.Runtime.InteropServices;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>What one run of a program may take.</summary>
/// <param name="OutputBytes">For its standard output.</param>
/// <param name="Time">On the wall clock.</param>
/// <param name="Grace">How long it may go on after SIGTERM at the limit, or null to kill it there.</param>
internal sealed record RunLimits(int OutputBytes, TimeSpan Time, TimeSpan? Grace = null);

/// <summary>How one run of a program ended.</summary>
/// <param name="InTime">Whether it ended without being killed at the limit.</param>
/// <param name="ExitCode">Its exit code, or minus the signal that ended it, or null if that is not known.</param>
/// <param name="WasTerminated">Whether it was sent SIGTERM.</param>
/// <param name="Output">Its standard output, or null if that passed the limit.</param>
/// <param name="ErrorTail">The end of its standard error.</param>
/// <param name="Time">From just before its start to its end.</param>
internal sealed record ProgramRun(
    bool InTime, int? ExitCode, bool WasTerminated, byte[]? Output, byte[] ErrorTail, TimeSpan Time)
{
    private const int TailBytes = 200;

    // Only a process that escaped can hold a pipe open this long after the program's end.
    private static readonly TimeSpan PipeGrace = TimeSpan.FromSeconds(2);

    private static readonly PosixSignal[] StopSignals =
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    /// <summary>
    /// Sees a program to its end. Each pipe has a thread, so no order of reading and writing can deadlock.
    /// </summary>
    public static ProgramRun Watch(
        Func<IChildProcess> start, Action<Stream> writeInput, RunLimits limits, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        using var child = start();
        var output = new List<byte>();
        var errors = new List<byte>();
        Pump(child.Input, writeInput);
        var outputRead = Pump(child.Output, pipe => ReadUpTo(limits.OutputBytes, pipe, output, child));
        var errorsRead = Pump(child.Errors, pipe => ReadTail(pipe, errors));

        // Ctrl-C does not reach another session, and the tool may end as soon as its handlers return.
        bool signalled = false;
        var handlers = Array.ConvertAll(StopSignals, signal => PosixSignalRegistration.Create(signal, _ =>
        {
            signalled = true;
            child.Kill();
        }));
        var exit = OnOwnThread(child.WaitForExit);
        bool inTime = false, wasTerminated = false;
        int? exitCode;
        try
        {
            inTime = EndsWithin(exit, limits.Time, cancellation);
            if (!inTime && limits.Grace is { } grace)
            {
                child.Terminate();
                wasTerminated = true;
                // A shell ends at once on SIGTERM, while the solver that it started is still printing.
                inTime = EndsWithin(Task.WhenAll(exit, outputRead), grace, cancellation);
            }
        }
        finally
        {
            clock.Stop();
            if (!inTime)
                child.Kill();
            exit.Wait(CancellationToken.None);
            exitCode = child.Finish();
            Array.ForEach(handlers, handler => handler.Dispose());
        }
        if (signalled)
            throw new OperationCanceledException();

        EndsWithin(Task.WhenAll(outputRead, errorsRead), PipeGrace, cancellation);
        byte[] printed = Copy(output);
        bool isEndless = printed.Length > limits.OutputBytes;
        return new(inTime, exitCode, wasTerminated, isEndless ? null : printed, Copy(errors), clock.Elapsed);
    }

    private static bool EndsWithin(Task task, TimeSpan limit, CancellationToken cancellation)
    {
        bool isTooLongToCount = limit.TotalMilliseconds > int.MaxValue;
        return task.Wait(isTooLongToCount ? Timeout.InfiniteTimeSpan : limit, cancellation);
    }

    private static Task OnOwnThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static Task Pump(Stream pipe, Action<Stream> work) => OnOwnThread(() =>
    {
        try
        {
            using (pipe)
                work(pipe);
        }
        catch (IOException)
        {
            // The program closed its end: it need not read its input.
        }
    });

    private static void ReadUpTo(int limit, Stream pipe, List<byte> bytes, IChildProcess child)
    {
        foreach (var chunk in Chunks(pipe))
        {
            lock (bytes)
                bytes.AddRange(chunk.Span);
            if (bytes.Count > limit)
            {
                child.Kill();
                return;
            }
        }
    }

    private static void ReadTail(Stream pipe, List<byte> bytes)
    {
        foreach (var chunk in Chunks(pipe))
            lock (bytes)
            {
                bytes.AddRange(chunk.Span);
                bytes.RemoveRange(0, Math.Max(0, bytes.Count - TailBytes));
            }
    }

    private static IEnumerable<ReadOnlyMemory<byte>> Chunks(Stream pipe)
    {
        byte[] buffer = new byte[1 << 14];
        while (true)
        {
            int count = pipe.Read(buffer);
            if (count == 0)
                yield break;
            yield return buffer.AsMemory(0, count);
        }
    }

    // A process that escaped may still be writing.
    private static byte[] Copy(List<byte> bytes)
    {
        lock (bytes)
            return [.. bytes];
    }
}
