using System.Formats.Tar;
using System.IO.Compression;
using System.Security.Cryptography;
using VcRepro.Engine;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Storage;

/// <summary>
/// The folder of published graph files. Nothing in it is used unless its SHA-256 is the one in the spec.
/// </summary>
internal sealed class DataFolder(string root)
{
    public const string Variable = "VCREPRO_DATA", Default = "data";

    private readonly Lazy<ILookup<string, string>> pathsByName = new(() => Files(root).ToLookup(NameOf));

    public string Root => root;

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

    /// <summary>One error says how to get all the files that are not here and have no stand-in.</summary>
    public void Require(IEnumerable<DataFile> files)
    {
        var missing = files.Where(file => file.Entry.StandIn is null && !MayHold(file)).Distinct().ToList();
        if (missing is not [var first, ..])
            return;
        var wanted = missing.Select(file => file.Entry.FetchArgument).Distinct();
        List<string> command = ["vcrepro", "fetch-data", .. wanted];
        if (root != (Chosen(null) ?? Default))
            command.AddRange("--data", root);
        string advice = first.Entry.From is null
            ? "name the folder that has them with --data"
            : $"name the folder that has them with --data, or download them: {ShellQuoting.Join(command)}";
        throw new InputException(
            $"the folder '{root}' lacks {missing.Count.WithNoun("graph file")}, such as {first.Name}; {advice}");
    }

    /// <summary>The path of the file with this name and checksum, or of its compressed copy <c>NAME.gz</c>.</summary>
    public string? FindIntact(string name, string sha256) =>
        Candidates(name).FirstOrDefault(path => Agree(Sha256Of(name, path), sha256));

    /// <summary>Like <see cref="FindIntact"/>, but it is null only if no file has the name.</summary>
    /// <exception cref="InputException">Those that have it are other files.</exception>
    public string? Find(string name, string sha256)
    {
        if (Candidates(name).FirstOrDefault() is not { } first)
            return null;
        return FindIntact(name, sha256) ?? throw Mismatch(first, Sha256Of(name, first), sha256);
    }

    /// <summary>The members that an entry's archive holds, by name. There are none if it is not here.</summary>
    public Dictionary<string, byte[]> Unpack(DataFilesSpec entry)
    {
        var members = new Dictionary<string, byte[]>();
        if (entry is not { Archive: { } archiveName, Sha256: { } sha256 } || Find(archiveName, sha256) is not { } path)
            return members;
        try
        {
            using var reader = new TarReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
            while (reader.GetNextEntry() is { } member)
            {
                string name = NameOf(member.Name);
                if (!entry.Members.TryGetValue(name, out string? expected) || member.DataStream is not { } stream)
                    continue;
                var bytes = new byte[member.Length];
                stream.ReadExactly(bytes);
                Verify($"{path}: {name}", Checksum.Sha256(bytes), expected);
                members[name] = bytes;
            }
            return members;
        }
        catch (Exception fault) when (fault is InvalidDataException or EndOfStreamException)
        {
            throw entry.Fault("archive", $"{path} is not a .tar.gz file");
        }
    }

    /// <exception cref="InputException">The checksums differ.</exception>
    public static void Verify(string source, string actual, string expected)
    {
        if (!Agree(actual, expected))
            throw Mismatch(source, actual, expected);
    }

    private static bool Agree(string actual, string expected) =>
        actual.Equals(expected, StringComparison.OrdinalIgnoreCase);

    private static InputException Mismatch(string source, string actual, string expected) =>
        new($"{source}: its SHA-256 is {actual}, not {expected}; this is not the published file, or it is damaged");

    // Unpacking an archive makes a subfolder, so those are searched too.
    private static IEnumerable<string> Files(string root)
    {
        var nearby = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 2 };
        return Directory.Exists(root) ? Directory.GetFiles(root, "*", nearby).Order(StringComparer.Ordinal) : [];
    }

    private static string NameOf(string path) => Path.GetFileName(path);

    // No two programs compress alike, so it is the content of a compressed copy that counts.
    private static string Sha256Of(string name, string path)
    {
        if (NameOf(path) == name)
            return Checksum.Sha256OfFile(path);
        try
        {
            using var content = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
            return Convert.ToHexStringLower(SHA256.HashData(content));
        }
        catch (InvalidDataException)
        {
            return Checksum.Sha256OfFile(path);
        }
    }

    private bool MayHold(DataFile file) =>
        Candidates(file.Name).Any() || (file.Entry.Archive is { } archive && Candidates(archive).Any());

    private IEnumerable<string> Candidates(string name) =>
        pathsByName.Value[name].Concat(pathsByName.Value[$"{name}.gz"]);
}
