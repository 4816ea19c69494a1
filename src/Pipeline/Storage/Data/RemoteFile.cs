using VcRepro.Engine;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Storage;

/// <summary>What one download gets: a graph file, or an archive of them.</summary>
/// <param name="Entry">Says where it is served.</param>
/// <param name="Name">Its name, there and here.</param>
/// <param name="Sha256">Its checksum.</param>
/// <param name="Subfolder">Where it goes in the data folder. Two sets may each have a file of this name.</param>
internal sealed record RemoteFile(DataFilesSpec Entry, string Name, string Sha256, string Subfolder)
{
    public static IEnumerable<RemoteFile> Holding(IEnumerable<DataFile> files) =>
        files.Select(Holding).DistinctBy(remote => (remote.Name, remote.Sha256));

    /// <summary>Downloads it, unless the folder has it.</summary>
    /// <returns>Whether it had to be downloaded.</returns>
    public bool Fetch(DataFolder data, string? mirror, Download download)
    {
        if (data.FindIntact(Name, Sha256) is not null)
            return false;
        string folder = Path.Combine(data.Root, Subfolder);
        string path = Path.Combine(folder, Name);
        if (File.Exists(path))
            DataFolder.Verify(path, Checksum.Sha256OfFile(path), Sha256);

        string from = mirror ?? Entry.From
            ?? throw Entry.Fault("members", $"{Name} has no 'from'; add one, or name a mirror with --from URL");
        byte[] bytes = Get($"{from.TrimEnd('/')}/{Name}", download);
        Directory.CreateDirectory(folder);
        AtomicFile.Write(path, replace: false, stream => stream.Write(bytes));
        return true;
    }

    private static RemoteFile Holding(DataFile file) => file.Entry is { Archive: { } archive, Sha256: { } sha256 }
        ? new(file.Entry, archive, sha256, Subfolder: "")
        : new(file.Entry, file.Name, file.Sha256, file.Entry.SetId ?? "");

    private byte[] Get(string url, Download download)
    {
        try
        {
            byte[] bytes = download.Get(url);
            DataFolder.Verify(url, Checksum.Sha256(bytes), Sha256);
            return bytes;
        }
        catch (InputException fault)
        {
            throw new InputException($"{fault.Message}. Name another mirror with --from URL, or a folder that holds "
                + $"{Name} with --data DIR. The same command keeps what it has fetched");
        }
    }
}
