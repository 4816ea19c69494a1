using System.Collections.Concurrent;

namespace VcRepro.Engine.Algorithms;

/// <summary>
/// Decides which kernels may serve: those that still behave, like their readable version, as they did when the two were
/// found to agree. A line of the record has an algorithm's id, its <see cref="Behaviour"/>, and a hash of the source
/// that showed it. So the probes run only for another source, and what they find is noted in the same form.
/// </summary>
/// <param name="record">The accepted lines.</param>
/// <param name="source">A hash of the engine's source.</param>
/// <param name="notesFolder">Where to note what the probes find.</param>
internal sealed class CheckedKernels(string record, UInt128 source, string notesFolder)
{
    public const string FileName = "golden/kernels.txt";

    private readonly ConcurrentDictionary<Algorithm, Lazy<Behaviour>> known = [];

    /// <summary>The record as it was when this library was built.</summary>
    public static CheckedKernels OfThisBuild { get; } = new(
        SourceFiles.Read(typeof(CheckedKernels).Assembly, FileName),
        SourceFiles.Hash(SourceFiles.Of(typeof(CheckedKernels).Assembly)),
        Path.Combine(AppContext.BaseDirectory, "probed"));

    /// <summary>The kernels if there are any and they are checked, or else the readable version.</summary>
    public Implementation Trusted(Algorithm algorithm) =>
        algorithm.Kernels is null || IsUnchecked(algorithm) ? Implementation.Readable : Implementation.Kernels;

    public bool IsUnchecked(Algorithm algorithm) =>
        algorithm.Kernels is not null && Present(algorithm) != Accepted(algorithm);

    /// <summary>The behaviour that the two versions had when they last agreed, or null if they never did.</summary>
    public Behaviour? Accepted(Algorithm algorithm) => Find(record, algorithm)?.Behaviour;

    /// <summary>The behaviour of this build.</summary>
    public Behaviour Present(Algorithm algorithm) =>
        known.GetOrAdd(algorithm, _ => new(() => RecallOrProbe(algorithm))).Value;

    public string Line(Algorithm algorithm, Behaviour behaviour) =>
        $"{algorithm.Id} {behaviour.Readable} {behaviour.Kernels} {SourceOf(algorithm)}\n";

    private static (Behaviour Behaviour, string Source)? Find(string text, Algorithm algorithm)
    {
        foreach (string line in text.Split('\n', StringSplitOptions.TrimEntries))
            if (line.Split(' ') is [var id, var readable, var kernels, var source] && id == algorithm.Id)
                return (new(readable, kernels), source);
        return null;
    }

    private string SourceOf(Algorithm algorithm) => $"{SourceFiles.Hash([(algorithm.Parameters, source)]):x32}";

    private Behaviour RecallOrProbe(Algorithm algorithm)
    {
        string note = Path.Combine(notesFolder, $"{Uri.EscapeDataString(algorithm.Id)}.txt");
        if ((Recall(record, algorithm) ?? Recall(TryRead(note), algorithm)) is { } recalled)
            return recalled;
        var behaviour = Probes.Run(algorithm);
        TryWrite(note, Line(algorithm, behaviour));
        return behaviour;
    }

    private Behaviour? Recall(string text, Algorithm algorithm) =>
        Find(text, algorithm) is var (behaviour, shownBy) && shownBy == SourceOf(algorithm) ? behaviour : null;

    private static string TryRead(string note)
    {
        try
        {
            return File.ReadAllText(note);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }

    // The source's hash comes last, so a note that is cut short matches nothing.
    private void TryWrite(string note, string line)
    {
        try
        {
            Directory.CreateDirectory(notesFolder);
            File.WriteAllText(note, line);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // A build in a read-only folder probes at each start.
        }
    }
}
