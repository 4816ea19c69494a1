using System.Runtime.InteropServices;

namespace VcRepro.Pipeline.Threads;

/// <summary>
/// Turns the first Ctrl-C or termination signal into a cancellation. A second one ends the process at once.
/// </summary>
internal sealed class Interrupt : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    public Interrupt()
    {
        PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];
        registrations = [.. signals.Select(signal => PosixSignalRegistration.Create(signal, Cancel))];
    }

    public static int Cores => CoresGiven(Environment.ProcessorCount, Environment.GetEnvironmentVariable);

    public CancellationToken Token => source.Token;

    /// <summary>Options for work that stops on an interruption. The default is a thread for each core.</summary>
    public ParallelOptions Parallel(int? threads) =>
        new() { MaxDegreeOfParallelism = threads ?? Cores, CancellationToken = Token };

    /// <summary>The cores that are ours to use. Without a task plugin, Slurm does not hide a node's others.</summary>
    public static int CoresGiven(int visible, Func<string, string?> variable)
    {
        string? allotted = variable("SLURM_CPUS_PER_TASK") ?? variable("SLURM_CPUS_ON_NODE");
        return int.TryParse(allotted, out int cpus) && cpus > 0 ? Math.Min(cpus, visible) : visible;
    }

    public void Dispose()
    {
        foreach (var registration in registrations)
            registration.Dispose();
        source.Dispose();
    }

    private void Cancel(PosixSignalContext context)
    {
        context.Cancel = !source.IsCancellationRequested;
        source.Cancel();
    }
}
