using System.Text.RegularExpressions;
using VcRepro.Engine;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>
/// The files that a program may read, at one moment: those that its command names, and either those of
/// <c>depends_on</c> or all that lie around it.
/// </summary>
internal sealed partial class ProgramFiles
{
    public const int MostFiles = 2000, MostMegabytes = 500;

    private readonly ExternalProgram program;
    private readonly HashSet<string> ignored;
    private readonly HashSet<string> inputs = [], walked = [];
    private readonly Dictionary<string, FileStamp> files = [], folders = [];
    private long walkedBytes;

    /// <exception cref="InputException">An entry of <c>depends_on</c> matches nothing.</exception>
    public ProgramFiles(ExternalProgram program, Study study)
    {
        this.program = program;
        ignored = [.. study.Files.Select(file => file.FullPath), .. GraphFiles(study), .. OwnOutput()];
        var named = CommandPaths.Of(program);
        foreach (string path in named.Where(File.Exists))
            AddInput(path);

        if (program.Spec.DependsOn is { } entries)
            entries.ForEach(AddDeclared);
        else
            foreach (string folder in FoldersAround(named))
                AddFolder(folder);
    }

    /// <summary>By full path.</summary>
    public IReadOnlyDictionary<string, FileStamp> Stamps => files;

    /// <summary>Whether too much lies around the program, so that the list is cut short.</summary>
    public bool IsTooMany => program.Spec.DependsOn is null
        && (files.Count + folders.Count > MostFiles || walkedBytes > (long)MostMegabytes << 20);

    /// <summary>Whether a new list could differ from this one.</summary>
    public bool IsStale => files.Concat(folders).Any(entry => FileStamp.Of(entry.Key) != entry.Value);

    private string SpecFolder => program.Spec.File.Folder;

    /// <summary>Whether this file is an input, as opposed to something that the program may write.</summary>
    public bool IsInput(string path) => inputs.Contains(path) || CodeFile().IsMatch(path);

    /// <summary>The spec's folder, those that the command names, and those of the scripts that it names.</summary>
    private List<string> FoldersAround(List<string> named)
    {
        var installed = program.Search.Folders.Select(FullPath).ToHashSet<string?>();
        var scripts = named.Where(File.Exists)
            .Where(path => CodeFile().IsMatch(path) || program.Search.IsExecutable(path))
            .Where(path => !installed.Contains(Path.GetDirectoryName(path)));
        var besideScripts = scripts.Select(FileStamp.Target).Select(Path.GetDirectoryName).OfType<string>()
            .Where(folder => !installed.Contains(folder));
        return [SpecFolder, .. besideScripts, .. named.Where(Directory.Exists)];
    }

    private void AddDeclared(string entry)
    {
        if (Directory.Exists(FullPath(entry)))
        {
            AddFolder(FullPath(entry));
            return;
        }
        bool isGlob = !File.Exists(FullPath(entry));
        foreach (string name in FileGlob.Matches(program.Spec, "depends_on", entry))
        {
            string path = FullPath(name);
            if (isGlob && (ignored.Contains(path) || name.Split('/').Contains("__pycache__")))
                continue;
            AddInput(path);
            // A new file beside it may match too.
            if (isGlob && Path.GetDirectoryName(path) is { } folder)
                folders.TryAdd(folder, FileStamp.Of(folder));
        }
    }

    private void AddFolder(string path)
    {
        string folder = Path.TrimEndingDirectorySeparator(FileStamp.Target(path));
        if (!walked.Add(folder))
            return;
        folders[folder] = FileStamp.Of(folder);
        ignored.UnionWith(ReportFiles(folder));
        foreach (string entry in Entries(folder).TakeWhile(_ => !IsTooMany))
        {
            if (ignored.Contains(entry) || Litter().IsMatch(Path.GetFileName(entry)))
                continue;
            if (!Directory.Exists(entry))
            {
                files[entry] = FileStamp.Of(entry);
                walkedBytes += files[entry].Length;
            }
            else if (!RunFolder.IsOne(entry))
                AddFolder(entry);
        }
    }

    private void AddInput(string path)
    {
        files[path] = FileStamp.Of(path);
        inputs.Add(path);
    }

    private string FullPath(string name) =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(HomeFolder.Expand(name), SpecFolder));

    private static string[] Entries(string folder)
    {
        try
        {
            return Directory.GetFileSystemEntries(folder);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return []; // The program cannot list it either.
        }
    }

    // With --out ., a report lies among the user's own files.
    private static IEnumerable<string> ReportFiles(string folder) => Manifest.TryRead(folder) is { } manifest
        ? manifest.Files.Keys.Append(Manifest.FileName).Select(name => Path.GetFullPath(name, folder))
        : [];

    private static List<string> GraphFiles(Study study)
    {
        var paths = new List<string>();
        foreach (var spec in study.Samples.SelectMany(sample => sample.Graphs).OfType<FilesSpec>())
            try
            {
                paths.AddRange(FileGlob.Matches(spec).Select(name => Path.GetFullPath(spec.File.Beside(name))));
            }
            catch (InputException)
            {
                // Loading the sample reports this, if the run needs it.
            }
        return paths;
    }

    // As in "vcrepro run > out.txt".
    private static string[] OwnOutput() =>
        OperatingSystem.IsLinux() ? [FileStamp.Target("/proc/self/fd/1"), FileStamp.Target("/proc/self/fd/2")] : [];

    /// <summary>What editors, interpreters, version control and job logs leave about.</summary>
    [GeneratedRegex(@"^\.|^#.*#$|~$|\.log$|^(__pycache__|nohup\.out|slurm-.*\.out)$")]
    private static partial Regex Litter();

    [GeneratedRegex(
        @"(?i)\.(awk|bash|bat|class|cmd|dll|dylib|exe|jar|java|jl|js|lua|m|mjs|php|pl|ps1|py|r|rb|sh|so|ts)$")]
    private static partial Regex CodeFile();
}
