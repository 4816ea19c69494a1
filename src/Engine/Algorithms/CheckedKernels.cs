using VcRepro.Engine.Source;

namespace VcRepro.Engine.Algorithms;

/// <summary>
/// The record of which kernels were found to match their readable version. Each line has an algorithm's id, and the
/// hashes that the two versions' source had then. An edit to either leaves the kernels unchecked.
/// </summary>
internal sealed class CheckedKernels(string text)
{
    public const string FileName = "golden/kernels.txt";

    private readonly string[][] lines = [.. text.ReplaceLineEndings("\n").Split('\n').Select(line => line.Split(' '))];

    /// <summary>The record as it was when this library was built.</summary>
    public static CheckedKernels OfThisBuild { get; } = new(Embedded.Read(FileName));

    public static string Line(Algorithm algorithm) =>
        $"{algorithm.Id} {algorithm.Readable.Hash:x32} {algorithm.Kernels?.Hash:x32}";

    /// <summary>The kernels if there are any and they are checked, or else the readable version.</summary>
    public Implementation Trusted(Algorithm algorithm) =>
        algorithm.Kernels is null || IsUnchecked(algorithm) ? Implementation.Readable : Implementation.Kernels;

    public bool IsUnchecked(Algorithm algorithm) =>
        WasEdited(algorithm, Implementation.Readable) || WasEdited(algorithm, Implementation.Kernels);

    /// <summary>Whether one version was edited since the check. Without kernels there is nothing to check.</summary>
    public bool WasEdited(Algorithm algorithm, Implementation implementation)
    {
        if (algorithm.Kernels is null)
            return false;
        if (Array.Find(lines, line => line[0] == algorithm.Id) is not [_, var readable, var kernels])
            return true;
        return implementation is Implementation.Readable
            ? readable != $"{algorithm.Readable.Hash:x32}"
            : kernels != $"{algorithm.Kernels.Hash:x32}";
    }
}
