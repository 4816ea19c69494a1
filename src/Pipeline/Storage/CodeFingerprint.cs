using VcRepro.Engine;

namespace VcRepro.Pipeline.Storage;

/// <summary>
/// Says which code did some stored work, so that the work is done again after an edit. Whole files count, comments and
/// all, whether or not the work can reach them.
/// </summary>
internal static class CodeFingerprint
{
    private static readonly (string Path, UInt128 Hash)[] Files =
        [.. SourceFiles.Of(typeof(SourceFiles).Assembly), .. SourceFiles.Of(typeof(CodeFingerprint).Assembly)];

    /// <summary>For the trials and times of built-in algorithms.</summary>
    public static UInt128 OfEverything { get; } = SourceFiles.Hash(Files);

    /// <summary>For optima and the trials of programs, which are too dear to lose to an edit of an algorithm.</summary>
    public static UInt128 WithoutAlgorithms { get; } = SourceFiles.Hash(Files.Where(file => !IsAlgorithm(file.Path)));

    public static bool IsAlgorithm(string path) => path.Split('/') is ["Engine", "Algorithms" or "Kernels", ..];
}
