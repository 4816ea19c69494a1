namespace VcRepro.Pipeline.Storage;

/// <summary>Where a folder really is.</summary>
internal static class RealPath
{
    /// <summary>A folder's full path, with every link on the way followed.</summary>
    public static string Of(string path)
    {
        var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(path));
        if (folder.Parent is null)
            return folder.FullName;
        string parent = Of(folder.Parent.FullName);
        return folder.LinkTarget is { } target
            ? Of(Path.GetFullPath(target, parent))
            : Path.Combine(parent, folder.Name);
    }
}
