using VcRepro.Engine;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Regress;

/// <summary>A run folder, read back.</summary>
internal sealed record ComparedRun(string Folder, Manifest Manifest, List<Result> Rows)
{
    public static ComparedRun Read(string folder) => new(
        folder,
        Manifest.TryRead(folder) ?? throw new InputException($"{folder} has no {Manifest.FileName}"),
        StoredRun.ReadResults(folder));

    /// <summary>What is on disk, whether or not the manifest lists it. Hidden files are no part of a run.</summary>
    public List<string> Paths()
    {
        var paths = Directory.EnumerateFiles(Folder, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Folder, path).Replace(Path.DirectorySeparatorChar, '/'));
        return [.. paths.Where(path => !$"/{path}".Contains("/.")).Order(StringComparer.Ordinal)];
    }

    public string this[string path] => NativePath.Of(Folder, path);

    public Study ReadStudy() => Study.Load(this[Manifest.Spec]);
}
