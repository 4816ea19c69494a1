using System.Reflection;

namespace VcRepro.Engine.Algorithms;

/// <summary>The source files that this library was built from, and the kernels' pins.</summary>
internal static class EmbeddedFiles
{
    private static readonly Assembly Engine = typeof(EmbeddedFiles).Assembly;

    // A build on Windows names its resources with backslashes.
    private static readonly Dictionary<string, string> Resources =
        Engine.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    public static IEnumerable<string> Paths => Resources.Keys;

    /// <summary>The text without a byte order mark, or nothing if there is no such file.</summary>
    public static string Read(string path)
    {
        if (!Resources.TryGetValue(path, out string? name))
            return "";
        using var reader = new StreamReader(Engine.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
