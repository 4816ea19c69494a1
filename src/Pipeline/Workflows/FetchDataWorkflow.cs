using VcRepro.Engine;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Workflows;

/// <summary>Downloads a study's archives to the data folder.</summary>
internal static class FetchDataWorkflow
{
    public static void Execute(string? spec, string? data, string? mirror)
    {
        var study = Study.Load(spec ?? Study.PaperPath);
        var folder = new DataFolder(DataFolder.Chosen(data) ?? DataFolder.Default);
        if (mirror is not null && !ArchiveSpec.IsWebAddress(mirror))
            throw new InputException($"--from must be an http or https address, not '{mirror}'");
        foreach (var archive in study.Samples.SelectMany(sample => sample.Graphs).OfType<ArchiveSpec>())
        {
            bool downloaded = folder.Fetch(archive, mirror ?? archive.From);
            Console.WriteLine($"{archive.Archive}: {(downloaded ? "downloaded" : "already here")}");
        }
    }
}
