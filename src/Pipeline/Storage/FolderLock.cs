using VcRepro.Engine;

namespace VcRepro.Pipeline.Storage;

/// <summary>Keeps a second run out of a folder. The system lets go of it when the process ends in any way.</summary>
internal static class FolderLock
{
    public static IDisposable Acquire(string path, string folder)
    {
        var held = TryLock(path)
            ?? throw new InputException($"another run is using {folder}; wait for it, or choose another with --out");

        // Where a mount has no locks, .NET pretends to have got one. Only getting it twice shows that.
        using var again = TryLock(path);
        if (again is not null)
            Terminal.Warn($"the file system of {folder} has no locks; make sure that no other run writes there");
        return held;
    }

    private static FileStream? TryLock(string path)
    {
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }
}
