using VcRepro.Engine.Source;

namespace VcRepro.Pipeline.Storage;

/// <summary>Says which code did some stored work, so that the work is done again after an edit.</summary>
internal static class CodeFingerprint
{
    /// <summary>Changes whenever the search's answers may have.</summary>
    public static UInt128 OfOptimumSearch { get; } = Of("OptimumSearch");

    /// <summary>
    /// A hash of some of the tool's classes, whose files Pipeline.csproj must embed, and of all that they reach in the
    /// engine. It cannot see a value that is read while the tool runs, nor code that is found by reflection.
    /// </summary>
    public static UInt128 Of(params string[] classes)
    {
        var sources = classes.Select(name => EmbeddedText.Read($"{name}.cs"));
        return SourceTree.Engine.Hash(string.Join('\n', sources));
    }
}
