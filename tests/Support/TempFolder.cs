namespace VcRepro.Tests;

internal sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("vcrepro-test-").FullName;

    public string this[string relativePath] => Path.Combine(Root, relativePath);

    /// <summary>Writes a file, and returns its full path.</summary>
    public string Write(string relativePath, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[relativePath]));
        File.WriteAllText(this[relativePath], text);
        return this[relativePath];
    }

    public string Read(string relativePath) => File.ReadAllText(this[relativePath]);

    public void Dispose()
    {
        // Windows will not delete a read-only file, such as one of git's objects.
        var ownFiles = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        foreach (var file in new DirectoryInfo(Root).EnumerateFiles("*", ownFiles).Where(file => file.IsReadOnly))
            file.IsReadOnly = false;
        Directory.Delete(Root, recursive: true);
    }
}
