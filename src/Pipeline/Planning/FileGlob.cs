using System.Text.RegularExpressions;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Planning;

/// <summary>Finds the files that a spec names. A glob is matched a name at a time, in any letter case.</summary>
internal static partial class FileGlob
{
    /// <summary>Each file once, named as the spec would name it. A glob's matches are in ordinal order.</summary>
    public static IEnumerable<string> Matches(FilesSpec spec) => spec.Files
        .SelectMany(pattern => Matches(spec, "files", pattern))
        .DistinctBy(name => FullPath(spec, name))
        .Where(name => spec.Optima is null || FullPath(spec, name) != FullPath(spec, spec.Optima));

    /// <summary>Whether a graph's name is one that the spec would give. A merge asks this without the files.</summary>
    public static bool Names(FilesSpec spec, string graph) =>
        spec.Files.Any(pattern => Fits(pattern, graph) || Fits(pattern, GraphNames.PlaceInFile().Replace(graph, "")));

    /// <summary>The files that one path or glob under this key stands for.</summary>
    /// <exception cref="Engine.InputException">There is none.</exception>
    public static List<string> Matches(SpecPart spec, string key, string pattern)
    {
        if (File.Exists(spec.File.Beside(pattern)))
            return [pattern];
        var (start, glob) = Split(pattern);
        if (glob.Contains(".."))
            throw spec.Fault(key, $"'..' may not follow a wildcard, as it does in '{pattern}'", pattern);

        string top = Path.GetFullPath(Path.Combine(spec.File.Folder, HomeFolder.Expand(start)));
        var found = glob is not [] && Directory.Exists(top) ? Below([RealPath.Of(top)], start, [glob]) : [];
        // A file that links lead to in several ways goes by its shortest name.
        var distinct = found.OrderBy(file => file.Name.Length).ThenBy(file => file.Name, StringComparer.Ordinal)
            .DistinctBy(file => file.Place);
        List<string> names = [.. distinct.Select(file => file.Name).Order(StringComparer.Ordinal)];
        if (names is [])
            throw spec.Fault(key, $"no file matches '{pattern}'{Advice(pattern)}", pattern);
        return names;
    }

    private static string Advice(string pattern) =>
        UnsupportedWildcard().Match(pattern) is { Success: true } found ? $"; '{found}' is not supported in a glob"
        : HomeFolder.Starts(pattern) ? " in the home folder"
        : ", relative to this spec";

    private static string FullPath(FilesSpec spec, string name) => Path.GetFullPath(spec.File.Beside(name));

    private static bool Fits(string pattern, string path)
    {
        var (start, glob) = Split(pattern);
        if (glob is [] || !path.StartsWith(start, StringComparison.Ordinal))
            return path == pattern;
        List<string[]> globs = [glob];
        return path[start.Length..].Split('/').Aggregate(globs, After).Exists(rest => rest is []);
    }

    /// <summary>The folder before the first wildcard, and a part for each name below it.</summary>
    private static (string Start, string[] Glob) Split(string pattern)
    {
        string[] parts = pattern.Split('/', '\\');
        string[] plain = [.. parts.TakeWhile(part => !Wildcards.AreIn(part))];
        string[] glob = [.. parts[plain.Length..].Where(part => part is not ".").SelectMany(InFull)];
        return (string.Concat(plain.Select(part => $"{part}/")), glob is [.., "**"] ? [.. glob, "*"] : glob);

        static string[] InFull(string part) => part switch
        {
            "" => ["**"],
            "*.*" => ["*"],
            ['*', '*', '.', ..] => ["**", part[1..]],
            _ => [part],
        };
    }

    /// <summary>The ways in which the globs can go on after this name. An empty one is a match.</summary>
    private static List<string[]> After(List<string[]> globs, string name) =>
    [
        .. globs.SelectMany(glob => glob switch
        {
            ["**", .. var rest] => [glob, .. After([rest], name)],
            [var part, .. var rest] when Wildcards.Match(part, name) => [rest],
            _ => Array.Empty<string[]>(),
        }),
    ];

    /// <param name="folders">The real path of the folder to search, and then those of the folders on the way.</param>
    /// <param name="start">That folder's name.</param>
    /// <param name="globs">What is left to match.</param>
    private static IEnumerable<(string Name, string Place)> Below(string[] folders, string start, List<string[]> globs)
    {
        foreach (var entry in new DirectoryInfo(folders[0]).EnumerateFileSystemInfos())
        {
            var left = entry.Name.StartsWith('.') ? [] : After(globs, entry.Name);
            if (entry is FileInfo && left.Exists(rest => rest is []))
                yield return (start + entry.Name, entry.FullName);
            if (entry is FileInfo || left.TrueForAll(rest => rest is []))
                continue;
            // A wildcard must not take in the tool's own output, nor go round a link for ever.
            string folder = RealPath.Of(entry.FullName);
            if (!RunFolder.IsOne(folder) && !folders.Contains(folder))
                foreach (var file in Below([folder, .. folders], $"{start}{entry.Name}/", left))
                    yield return file;
        }
    }

    // As in {1..3}, {a/b,c}, {a,{b,c}} and [[:digit:]].
    [GeneratedRegex(@"\{[^}]*(\.\.|/|\{)[^}]*\}+|\[:\w+:\]")]
    private static partial Regex UnsupportedWildcard();
}
