using System.IO.Hashing;
using System.Text;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels;

namespace VcRepro.Engine.Algorithms;

/// <summary>
/// A readable version and the kernels that claim to match it. Their pin is a line of golden/kernels.txt, written when
/// the two last agreed: the id, a hash of the source, and the files that either can reach. It hashes source and not
/// compiled code, so that no compiler or build setting can move it.
/// </summary>
/// <param name="Readable">The algorithm without its kernels.</param>
/// <param name="Kernel">Picks the kernel for a graph.</param>
/// <param name="Registration">
/// The source that registers the two. It stands in for the registry's file, which changes with every new algorithm.
/// </param>
internal sealed record KernelPair(Algorithm Readable, Func<Graph, Kernel?> Kernel, string Registration)
{
    public const string PinFile = "golden/kernels.txt";

    /// <summary>Whether the source is still the one that was pinned.</summary>
    /// <param name="read">Gives a file's text, or nothing if there is no such file.</param>
    public bool IsPinned(Func<string, string> read)
    {
        foreach (string line in CodeLines(read(PinFile)))
            if (line.Split(' ') is [var id, _, .. var files] && id == Readable.Id)
                return line == Pin(files, read);
        return false;
    }

    /// <summary>The line that pins the source as it is now.</summary>
    public string Pin(IReadOnlyList<string> files, Func<string, string> read)
    {
        var hash = new XxHash3();
        foreach (string source in files.Select(read).Prepend(Registration))
            foreach (string line in CodeLines(source))
                hash.Append(Encoding.UTF8.GetBytes(line + '\n'));
        return $"{Readable.Id} {hash.GetCurrentHashAsUInt64():x16} {string.Join(' ', files)}";
    }

    /// <summary>The lines that are neither blank nor comments, without indentation or line endings.</summary>
    public static IEnumerable<string> CodeLines(string source) =>
        source.Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Where(line => !line.StartsWith("//", StringComparison.Ordinal));

    public override string ToString() => Readable.Id;
}
