using System.IO.Hashing;
using System.Reflection;
using System.Text;

namespace VcRepro.Engine;

/// <summary>
/// The source, project and lock files that an assembly was built from. Hashes are of these and not of compiled code, so
/// that builds of one source on different machines agree.
/// </summary>
internal static class SourceFiles
{
    private const string Prefix = "source:";

    /// <summary>Each file's path, such as <c>Engine/Graphs/Graph.cs</c>, and a hash of its whole content.</summary>
    public static IEnumerable<(string Path, UInt128 Hash)> Of(Assembly assembly)
    {
        foreach (string name in assembly.GetManifestResourceNames())
            if (name.StartsWith(Prefix, StringComparison.Ordinal))
                yield return (name[Prefix.Length..].Replace('\\', '/'), Hash(Read(assembly, name)));
    }

    public static UInt128 Hash(IEnumerable<(string Path, UInt128 Hash)> files)
    {
        var lines = files.Select(file => $"{file.Path} {file.Hash:x32}").Order(StringComparer.Ordinal);
        return Hash(string.Join('\n', lines));
    }

    /// <summary>An embedded file's text, with the same line endings however it was checked out.</summary>
    public static string Read(Assembly assembly, string name)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal);
    }

    private static UInt128 Hash(string text) => XxHash128.HashToUInt128(Encoding.UTF8.GetBytes(text));
}
