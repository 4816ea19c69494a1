namespace VcRepro.Pipeline.Running.Programs;

/// <summary>Shows cheaply that a file was written, or that a folder's entries changed. Links are followed.</summary>
internal readonly record struct FileStamp(long Length, DateTime Written)
{
    /// <summary>The default value if there is nothing at this path.</summary>
    public static FileStamp Of(string path)
    {
        string target = Target(path);
        var file = new FileInfo(target);
        if (file.Exists)
            return new(file.Length, file.LastWriteTimeUtc);
        return Directory.Exists(target) ? new(0, Directory.GetLastWriteTimeUtc(target)) : default;
    }

    /// <summary>Where a link leads, or the path itself.</summary>
    public static string Target(string path)
    {
        try
        {
            return File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return path; // It has gone, or the links go round.
        }
    }
}
