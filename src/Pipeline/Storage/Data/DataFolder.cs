using System.Formats.Tar;
using System.IO.Compression;
using VcRepro.Engine;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Storage;

/// <summary>
/// The folder of published graph files. Nothing in it is used unless its SHA-256 is the one in the spec.
/// </summary>
internal sealed class DataFolder(string root)
{
    public const string Variable = "VCREPRO_DATA", Default = "data";

    /// <summary>The folder that <c>--data</c> or the environment asks for, if either does.</summary>
    public static string? Chosen(string? option) =>
        option ?? (Environment.GetEnvironmentVariable(Variable) is [_, ..] set ? HomeFolder.Expand(set) : null);

    /// <summary>The default folder may be missing, but one that was asked for must exist.</summary>
    public static DataFolder ToRead(string? option)
    {
        string? chosen = Chosen(option);
        if (chosen is not null && !Directory.Exists(chosen))
            throw new InputException($"{chosen}: there is no such data folder");
        return new(chosen ?? Default);
    }

    /// <summary>The archive's members that are here, loose or in the archive, by name.</summary>
    public Dictionary<string, byte[]> Read(ArchiveSpec spec)
    {
        var found = new Dictionary<string, byte[]>();
        foreach (var (name, sha256) in spec.Members)
            if (Find(name) is { } path)
                found[name] = Verified(File.ReadAllBytes(path), sha256, path);
        if (found.Count == spec.Members.Count || Find(spec.Archive) is not { } archive)
            return found;

        var packed = new MemoryStream(Verified(File.ReadAllBytes(archive), spec.Sha256, archive));
        using var reader = new TarReader(new GZipStream(packed, CompressionMode.Decompress));
        while (reader.GetNextEntry() is { } entry)
        {
            string name = Path.GetFileName(entry.Name);
            if (!spec.Members.TryGetValue(name, out string? sha256) || entry.DataStream is not { } stream)
                continue;
            var bytes = new byte[entry.Length];
            stream.ReadExactly(bytes);
            found[name] = Verified(bytes, sha256, $"{archive}: {name}");
        }
        return found;
    }

    /// <summary>Downloads an archive unless it is here.</summary>
    /// <returns>Whether it had to be downloaded.</returns>
    public bool Fetch(ArchiveSpec spec, string from, Download download)
    {
        if (Find(spec.Archive) is { } existing)
        {
            Verified(File.ReadAllBytes(existing), spec.Sha256, existing);
            return false;
        }

        string url = $"{from.TrimEnd('/')}/{spec.Archive}";
        byte[] bytes;
        try
        {
            bytes = Verified(download.Get(url), spec.Sha256, url);
        }
        catch (InputException fault)
        {
            throw new InputException($"{fault.Message}. Name another mirror with --from URL, or a folder that holds "
                + $"{spec.Archive} with --data DIR. The same command keeps what it has fetched");
        }
        Directory.CreateDirectory(root);
        AtomicFile.Write(Path.Combine(root, spec.Archive), replace: false, stream => stream.Write(bytes));
        return true;
    }

    // Unpacking an archive makes a subfolder, so those are searched too.
    private string? Find(string name)
    {
        var nearby = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 2 };
        return Directory.Exists(root) ? Directory.EnumerateFiles(root, name, nearby).Min(StringComparer.Ordinal) : null;
    }

    private static byte[] Verified(byte[] bytes, string sha256, string source)
    {
        string actual = Checksum.Sha256(bytes);
        if (!actual.Equals(sha256, StringComparison.OrdinalIgnoreCase))
            throw new InputException(
                $"{source}: its SHA-256 is {actual}, not {sha256}; this is not the published file, or it is damaged");
        return bytes;
    }
}
