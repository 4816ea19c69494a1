using System.Diagnostics;
using System.Runtime.InteropServices;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>
/// Waits for a program, and looks up now and then: at its memory, and at whether we ourselves were kept from running.
/// </summary>
internal sealed class ProgramWatch(double? mostMebibytes, CancellationToken cancellation)
{
    // Looks take at most a twentieth of a core, and none falls in a start so short that it would add to its time.
    private const double ShortestWait = 0.005, UsualWait = 0.05, LongestWait = 1, WaitsForALook = 20;

    // A busy machine wakes us late too. Up to a point, only SIGCONT shows that it was a pause.
    private const double UsualDelay = 0.1, CertainPause = 2, HarmlessShare = 0.05;
    private static readonly TimeSpan SignalDelay = TimeSpan.FromSeconds(0.25);

    // Kept for as long as the process lives.
    private static readonly PosixSignalRegistration? Resuming = OperatingSystem.IsWindows()
        ? null
        : PosixSignalRegistration.Create(PosixSignal.SIGCONT, _ => Interlocked.Increment(ref resumptions));

    private static int resumptions;

    private readonly int earlierResumptions = Resuming is null ? 0 : Volatile.Read(ref resumptions);
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private double lastWake, delays;

    // One look may be slow by chance, so the cost of looking is the less of the last two.
    private double lastLookTook, lookCost;

    /// <summary>Since this was made.</summary>
    public double Seconds => clock.Elapsed.TotalSeconds;

    public Resources Seen { get; private set; } = Resources.Unknown;

    public bool IsOverMemory => Seen.PeakMebibytes > mostMebibytes;

    /// <summary>False if the time runs out first, or if the program passes its memory.</summary>
    public bool EndsWithin(Task end, TimeSpan limit, IChildProcess child)
    {
        double deadline = Seconds + limit.TotalSeconds;
        while (true)
        {
            double usual = Math.Clamp(Seconds / 8, ShortestWait, UsualWait);
            double untilLook = Math.Clamp(WaitsForALook * lookCost, usual, LongestWait);
            if (Wait(end, Math.Clamp(deadline - Seconds, 0, untilLook)))
                return true;
            Look(child);
            // The program may have ended in time while we looked.
            if (IsOverMemory || (Seconds >= deadline && !Wait(end, 0)))
                return false;
        }
    }

    /// <summary>
    /// How long we were suspended, as by Ctrl-Z, or 0 if that was too short to matter. The program runs on meanwhile,
    /// but nobody reads its output or sees it end.
    /// </summary>
    public double PausedSeconds()
    {
        if (delays <= HarmlessShare * lastWake)
            return 0;
        bool WasResumed() => Volatile.Read(ref resumptions) != earlierResumptions;
        return delays > CertainPause || SpinWait.SpinUntil(WasResumed, SignalDelay) ? delays : 0;
    }

    /// <summary>Any thread may call this.</summary>
    public void Look(IChildProcess child)
    {
        double start = Seconds;
        if (start < ShortestWait)
            return;
        var used = child.Look();
        double took = Seconds - start;
        lock (gate)
        {
            Seen = Seen.With(used);
            lookCost = Math.Min(took, lastLookTook);
            lastLookTook = took;
        }
    }

    private bool Wait(Task end, double seconds)
    {
        bool hasEnded = end.Wait((int)Math.Ceiling(1000 * seconds), cancellation);
        double now = Seconds;
        double delay = now - lastWake - seconds;
        if (delay > UsualDelay)
            delays += delay;
        lastWake = now;
        return hasEnded;
    }
}
