namespace VcRepro.Pipeline.Running.Programs;

/// <summary>Finds a program's file as a shell would.</summary>
/// <param name="SearchPath">The value of PATH.</param>
/// <param name="WindowsExtensions">The value of PATHEXT on Windows, and null on other systems.</param>
internal sealed record ProgramSearch(string SearchPath, string? WindowsExtensions)
{
    // PATHEXT also lists documents such as .js, which only a shell can open.
    private static readonly string[] Startable = [".com", ".exe", ".bat", ".cmd"];

    public static ProgramSearch OfThisProcess => new(
        Environment.GetEnvironmentVariable("PATH") ?? "",
        OperatingSystem.IsWindows()
            ? Environment.GetEnvironmentVariable("PATHEXT") ?? string.Join(';', Startable)
            : null);

    public IEnumerable<string> Folders => SearchPath.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The full path of the program that this name starts from this folder, or null.</summary>
    public string? Find(string name, string folder) => Candidates(name, folder).FirstOrDefault(IsExecutable);

    /// <summary>Why <see cref="Find"/> found nothing.</summary>
    public string Explain(string name, string folder)
    {
        if (Candidates(name, folder).FirstOrDefault(File.Exists) is { } file)
            return $"the program '{file}' is not executable";
        if (IsBare(name))
            return $"the program '{name}' is not on the PATH; for a file in {folder}, write './{name}'";
        string path = Path.GetFullPath(name, folder);
        return $"the program '{path}' {(File.Exists(path) ? "is not executable" : "does not exist")}";
    }

    public bool IsExecutable(string path) =>
        File.Exists(path) && (WindowsExtensions is null ? Posix.IsExecutable(path) : IsStartable(path));

    private IEnumerable<string> Candidates(string name, string folder) =>
        from place in IsBare(name) ? Folders : [""]
        from ending in Endings(name)
        select Path.GetFullPath(Path.Combine(folder, place, name + ending));

    private IEnumerable<string> Endings(string name) => WindowsExtensions is null || IsStartable(name)
        ? [""]
        : WindowsExtensions.ToLowerInvariant().Split(';').Intersect(Startable);

    private static bool IsStartable(string name) => Startable.Contains(Path.GetExtension(name).ToLowerInvariant());

    private static bool IsBare(string name) => Path.GetFileName(name) == name;
}
