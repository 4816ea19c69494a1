using System.Reflection;

namespace VcRepro.Engine.Source;

/// <summary>The files that are built into this library.</summary>
internal static class Embedded
{
    private static readonly Assembly Engine = typeof(Embedded).Assembly;

    public static IEnumerable<string> SourcePaths =>
        Engine.GetManifestResourceNames().Where(name => name.EndsWith(".cs", StringComparison.Ordinal));

    public static string Read(string path)
    {
        using var reader = new StreamReader(Engine.GetManifestResourceStream(path)!);
        return reader.ReadToEnd();
    }
}
