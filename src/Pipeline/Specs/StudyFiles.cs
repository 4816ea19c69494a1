namespace VcRepro.Pipeline.Specs;

/// <summary>
/// The specs and tables that make up a study, and the places of their copies in a run folder. The copies keep their
/// places relative to each other, so that they load as a study without the originals.
/// </summary>
internal sealed class StudyFiles(SpecFile root, SpecFile? attached)
{
    // Beside the main spec's copy, this folder stands for ~.
    private const string CopiedHome = "~home";

    private readonly List<SpecFile> files = attached is null ? [root] : [root, attached];
    private readonly HashSet<SpecFile> inHome = [];

    // Every folder and file that the relative paths to the other files pass through.
    private readonly List<string> steps = [];

    /// <summary>The root first.</summary>
    public IReadOnlyList<SpecFile> All => files;

    private string Home => Directory.Exists(root.Beside(CopiedHome))
        ? Path.Combine(root.Folder, CopiedHome)
        : HomeFolder.Expand("~");

    /// <summary>The file at this path, if it is already part of the study.</summary>
    public SpecFile? Find(SpecPart part, string path) =>
        files.Find(file => file.FullPath == Path.GetFullPath(Locate(part, path)));

    public SpecFile Open(SpecPart part, string key, string path)
    {
        bool startsAtHome = HomeFolder.Starts(path);
        string place = startsAtHome ? "in the home folder" : "relative to this spec";
        if (Path.IsPathRooted(path) || !File.Exists(Locate(part, path)))
            throw part.Fault(key, $"there is no file '{path}' {place}", path);
        if (Find(part, path) is not null)
            throw part.Fault(key, $"'{path}' is already part of this study", path);
        var file = SpecFile.Read(Locate(part, path));
        files.Add(file);

        var passed = startsAtHome ? Steps(Home, path[1..]) : Steps(part.File.Folder, path);
        if (!startsAtHome && !inHome.Contains(part.File))
            steps.AddRange(passed);
        else if (passed.Any(step => IsOutside(step, Home)))
            throw part.Fault(key, $"'{path}' is reached through ~, so it must stay inside the home folder", path);
        else
            inHome.Add(file);
        return file;
    }

    public string CopyPath(SpecFile file)
    {
        // A path such as ../study/more.yaml leaves the study's folder and comes back, so every step must be inside.
        string top = root.Folder;
        foreach (string step in steps)
            while (IsOutside(step, top))
                top = Path.GetDirectoryName(top) ?? top;
        string place = inHome.Contains(file)
            ? Path.Combine(root.Folder, CopiedHome, Path.GetRelativePath(Home, file.FullPath))
            : file.FullPath;
        return $"specs/{Path.GetRelativePath(top, place).Replace(Path.DirectorySeparatorChar, '/')}";
    }

    private string Locate(SpecPart part, string path) =>
        HomeFolder.Starts(path) ? HomeFolder.Expand(path, Home) : part.File.Beside(path);

    private static IEnumerable<string> Steps(string start, string path)
    {
        string step = start;
        foreach (string name in path.Split('/', Path.DirectorySeparatorChar))
        {
            step = Path.GetFullPath(Path.Combine(step, name));
            yield return step;
        }
    }

    private static bool IsOutside(string path, string folder) =>
        Path.GetRelativePath(folder, path).Split(Path.DirectorySeparatorChar)[0] == "..";
}
