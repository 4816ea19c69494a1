using System.Text;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>
/// Feeds and drains a program. Each pipe has a thread, so no order of reading and writing can deadlock.
/// </summary>
internal sealed class ProgramPipes
{
    /// <summary>How much of standard error is kept at its beginning, and again at its end.</summary>
    public const int ErrorBytes = 32 << 10;

    // A process that escaped may still be writing while these are read.
    private readonly Lock gate = new();
    private readonly List<byte> output = [], errors = [];
    private long errorsLeftOut;

    /// <param name="child">It is killed if it prints too much.</param>
    /// <param name="writeInput">Writes its standard input.</param>
    /// <param name="mostOutputBytes">What is too much.</param>
    /// <param name="onFirstOutput">Called when it begins to print.</param>
    public ProgramPipes(IChildProcess child, Action<Stream> writeInput, int mostOutputBytes, Action onFirstOutput)
    {
        Pump(child.Input, writeInput);
        OutputRead = Pump(child.Output, pipe => ReadOutput(pipe, mostOutputBytes, child, onFirstOutput));
        ErrorsRead = Pump(child.Errors, ReadErrors);
    }

    public Task OutputRead { get; }

    public Task ErrorsRead { get; }

    public static Task OnOwnThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public byte[] Output()
    {
        lock (gate)
            return [.. output];
    }

    /// <summary>Standard error, with a line in place of any middle that was left out.</summary>
    public byte[] Errors()
    {
        lock (gate)
        {
            if (errorsLeftOut == 0)
                return [.. errors];
            byte[] gap = Encoding.UTF8.GetBytes($"\n[vcrepro left out {errorsLeftOut.Grouped()} bytes]\n");
            return [.. errors[..ErrorBytes], .. gap, .. errors[ErrorBytes..]];
        }
    }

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

    private void ReadOutput(Stream pipe, int limit, IChildProcess child, Action onFirstOutput)
    {
        foreach (var chunk in Chunks(pipe))
        {
            if (output.Count == 0)
                onFirstOutput();
            lock (gate)
                output.AddRange(chunk.Span);
            if (output.Count > limit)
            {
                child.Kill();
                return;
            }
        }
    }

    private void ReadErrors(Stream pipe)
    {
        foreach (var chunk in Chunks(pipe))
            lock (gate)
            {
                errors.AddRange(chunk.Span);
                int excess = errors.Count - 2 * ErrorBytes;
                if (excess <= 0)
                    continue;
                errors.RemoveRange(ErrorBytes, excess);
                errorsLeftOut += excess;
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
}
