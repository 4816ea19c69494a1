using Microsoft.Extensions.FileSystemGlobbing;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Planning;

/// <summary>Finds the files that a spec names.</summary>
internal static class FileGlob
{
    /// <summary>Each file once, named as the spec would name it. A glob's matches are in ordinal order.</summary>
    public static IEnumerable<string> Matches(FilesSpec spec) => spec.Files
        .SelectMany(pattern => File.Exists(spec.File.Beside(pattern)) ? [pattern] : Expand(spec, pattern))
        .DistinctBy(name => Path.GetFullPath(spec.File.Beside(name)));

    private static List<string> Expand(FilesSpec spec, string pattern)
    {
        string[] parts = pattern.Split('/', '\\');
        int plain = parts.TakeWhile(part => !part.Contains('*')).Count();
        if (parts.Skip(plain).Contains(".."))
            throw spec.Fault("files", $"'..' may not follow a wildcard, as it does in '{pattern}'", pattern);
        string start = plain == 0 ? "" : string.Join('/', parts[..plain]) + "/";
        var top = new DirectoryInfo(Path.Combine(spec.File.Folder, start));

        List<string> names = plain == parts.Length || !top.Exists ? [] :
        [
            .. new Matcher().AddInclude(string.Join('/', parts[plain..])).AddExclude("**/.*")
                .GetResultsInFullPath(top.FullName)
                .Select(path => Path.GetRelativePath(top.FullName, path).Replace(Path.DirectorySeparatorChar, '/'))
                .Where(path => !IsInSkippedFolder(top.FullName, path))
                .Select(path => start + path).Order(StringComparer.Ordinal),
        ];
        if (names is [])
            throw spec.Fault("files", $"no file matches '{pattern}', relative to this spec", pattern);
        return names;
    }

    // A wildcard must not take in the tool's own output, nor go round a link and meet the same files again.
    private static bool IsInSkippedFolder(string top, string path)
    {
        foreach (string name in path.Split('/')[..^1])
        {
            top = Path.Combine(top, name);
            if (name.StartsWith('.') || new DirectoryInfo(top).LinkTarget is not null || RunFolder.IsOne(top))
                return true;
        }
        return false;
    }
}
