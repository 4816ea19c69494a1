using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace VcRepro.Engine.Source;

/// <summary>
/// Tells whether code was edited, for the cache and for the record of checked kernels. It reads source and not compiled
/// code, so that no compiler or build setting can move a hash. In doubt, a file counts.
/// </summary>
internal sealed class SourceTree(IEnumerable<string> texts)
{
    private readonly SourceFile[] files = [.. texts.Select(text => new SourceFile(text))];

    /// <summary>The source that this library was built from, which it carries.</summary>
    public static SourceTree Engine { get; } = new(Embedded.SourcePaths.Select(Embedded.Read));

    /// <summary>A hash of some code, and of every file that it can reach by following names.</summary>
    public UInt128 Hash(string code)
    {
        var root = new SourceFile(code);
        var reached = files.Where(file => file.DeclaresTypeNamedIn(root)).ToHashSet();
        var pending = new Queue<SourceFile>(reached);
        while (pending.TryDequeue(out var user))
            foreach (var file in files)
                if (!reached.Contains(file) && file.MayBeUsedBy(user))
                {
                    reached.Add(file);
                    pending.Enqueue(file);
                }

        // A sum has no order, so files may be moved and renamed.
        UInt128 hash = 0;
        foreach (var file in reached.Append(root))
            hash += XxHash128.HashToUInt128(MemoryMarshal.AsBytes(file.Code.AsSpan()));
        return hash;
    }
}
