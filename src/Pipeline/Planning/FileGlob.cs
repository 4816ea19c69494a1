using System.Text.RegularExpressions;
using Microsoft.Extensions.FileSystemGlobbing;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Planning;

/// <summary>Finds the files that a spec names.</summary>
internal static class FileGlob
{
    /// <summary>Each file once, named as the spec would name it. A glob's matches are in ordinal order.</summary>
    public static IEnumerable<string> Matches(FilesSpec spec) => spec.Files
        .SelectMany(pattern => Matches(spec, "files", pattern))
        .DistinctBy(name => FullPath(spec, name))
        .Where(name => spec.Optima is null || FullPath(spec, name) != FullPath(spec, spec.Optima));

    /// <summary>Whether a graph's name is one that the spec would give. A merge asks this without the files.</summary>
    public static bool Names(FilesSpec spec, string graph) => spec.Files.Any(pattern =>
    {
        if (!pattern.Contains('*'))
            return graph == pattern || graph.StartsWith($"{pattern}#", StringComparison.Ordinal);
        string wild = Regex.Escape(pattern.Replace('\\', '/'))
            .Replace(@"\*\*/", "(.*/)?").Replace(@"\*\*", ".*").Replace(@"\*", "[^/]*");
        return Regex.IsMatch(graph.Replace('\\', '/'), $"^{wild}(#[0-9]+)?$", RegexOptions.IgnoreCase);
    });

    /// <summary>The files that one path or glob under this key stands for.</summary>
    /// <exception cref="Engine.InputException">There is none.</exception>
    public static List<string> Matches(SpecPart spec, string key, string pattern)
    {
        if (File.Exists(spec.File.Beside(pattern)))
            return [pattern];
        string[] parts = pattern.Split('/', '\\');
        string[] plain = [.. parts.TakeWhile(part => !part.Contains('*'))];
        string[] wild = parts[plain.Length..];
        if (wild.Contains(".."))
            throw spec.Fault(key, $"'..' may not follow a wildcard, as it does in '{pattern}'", pattern);

        string start = string.Concat(plain.Select(part => $"{part}/"));
        var found = Below(Path.Combine(spec.File.Folder, start), wild);
        List<string> names = [.. found.Select(path => start + path).Order(StringComparer.Ordinal)];
        if (names is [])
            throw spec.Fault(key, $"no file matches '{pattern}', relative to this spec", pattern);
        return names;
    }

    private static string FullPath(FilesSpec spec, string name) => Path.GetFullPath(spec.File.Beside(name));

    private static IEnumerable<string> Below(string folder, string[] glob)
    {
        if (glob is [] || !Directory.Exists(folder))
            return [];
        string top = Path.GetFullPath(folder);
        var matcher = new Matcher().AddInclude(string.Join('/', glob)).AddExclude("**/.*");
        return matcher.GetResultsInFullPath(top)
            .Select(path => Path.GetRelativePath(top, path).Replace(Path.DirectorySeparatorChar, '/'))
            .Where(path => !IsInSkippedFolder(top, path));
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
