using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Workflows;

/// <summary>A run that has been checked and is ready to start.</summary>
/// <param name="Manifest">Its manifest, but for what is known only afterwards.</param>
/// <param name="Run">Gets its results.</param>
internal sealed record PlannedRun(Manifest Manifest, Func<Cache, FinishedRun> Run);

/// <summary>What differs between <c>run</c>, <c>reproduce</c>, <c>compare</c> and <c>merge</c>.</summary>
internal abstract class RunRequest
{
    /// <summary>Where the report goes, or null for none.</summary>
    public abstract Destination? Destination { get; }

    /// <summary>Whether to leave the summing up to the caller.</summary>
    public bool IsQuiet { get; init; }

    public abstract PlannedRun Plan(ParallelOptions parallel);

    /// <summary>Shows the results, before the report is written.</summary>
    public virtual void Show(FinishedRun run) { }

    /// <summary>Shows a line that sums up the report.</summary>
    public virtual void Announce(string line)
    {
        if (!IsQuiet)
            Console.WriteLine(Terminal.Plain(line));
    }
}
