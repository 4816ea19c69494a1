using VcRepro.Engine;

namespace VcRepro.Pipeline.Storage;

/// <summary>A file that is safely on disk, but not yet in its place.</summary>
internal sealed record Draft(string Path, string Sha256);

/// <summary>A scratch folder through which many files are replaced together.</summary>
internal sealed class Staging : IDisposable
{
    private readonly string folder;
    private readonly List<(string From, string To)> moves = [];
    private int names;

    public Staging(string folder)
    {
        this.folder = folder;
        if (Directory.Exists(folder)) // A run was killed here.
            Directory.Delete(folder, recursive: true);
        Directory.CreateDirectory(folder);
    }

    public static InputException CannotReplace(string path, Exception fault) => new(
        $"cannot replace {path}, so the last report is left as it was. If another program has the file open, close "
        + $"it; the same command then reuses this run's work. ({fault.Message})");

    public Draft Write(byte[] bytes) => Write(stream => stream.Write(bytes));

    public Draft Write(Action<Stream> write)
    {
        string path = NewPath();
        using (var file = File.Create(path))
        {
            write(file);
            file.Flush(flushToDisk: true);
        }
        return new(path, Checksum.Sha256OfFile(path));
    }

    public void PlanMove(string from, string to) => moves.Add((from, to));

    public void PlanRemoval(string path) => PlanMove(path, NewPath());

    /// <summary>Windows cannot move a file that is open, so the moves before such a one are undone.</summary>
    public void MoveAllOrNone()
    {
        foreach (var (done, (from, to)) in moves.Index())
            try
            {
                File.Move(from, to, overwrite: true);
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                foreach (var move in moves.Take(done).Reverse())
                    File.Move(move.To, move.From, overwrite: true);
                throw CannotReplace(from.StartsWith(folder, StringComparison.Ordinal) ? to : from, fault);
            }
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private string NewPath()
    {
        names++;
        return Path.Combine(folder, $"{names}");
    }
}
