using System.CommandLine;
using VcRepro.Engine;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class FetchDataCommand
{
    public static Command Create()
    {
        var spec = new Argument<string?>("SPEC")
        {
            Description = "The study whose archives to fetch. Default: the paper's.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var data = CommonOptions.Data();
        var from = new Option<string>("--from")
        {
            Description = "A web folder that mirrors the archives.",
            HelpName = "URL",
        };
        return Cli.Command(
            "fetch-data", "Downloads the BHOSLIB archives and checks their SHA-256.", "--data data", [spec, data, from],
            parsed => Fetch(parsed.GetValue(spec), parsed.GetValue(data), parsed.GetValue(from)));
    }

    private static int Fetch(string? spec, string? data, string? mirror)
    {
        if (mirror is not null && !ArchiveSpec.IsWebAddress(mirror))
            throw new InputException($"--from must be an http or https address, not '{mirror}'");
        var study = Study.Load(spec ?? Study.PaperPath);
        var folder = new DataFolder(DataFolder.Chosen(data) ?? DataFolder.Default);
        using var handler = new SocketsHttpHandler();
        var download = new Download(handler, Thread.Sleep);
        foreach (var archive in study.Samples.SelectMany(sample => sample.Graphs).OfType<ArchiveSpec>())
        {
            bool downloaded = folder.Fetch(archive, mirror ?? archive.From, download);
            Console.WriteLine($"{archive.Archive}: {(downloaded ? "downloaded" : "already here")}");
        }
        return ExitCode.Fine;
    }
}
