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
        var wanted = new Argument<string[]>("SET-OR-SPEC")
        {
            Description = "Built-in sets, or studies whose files to fetch. Default: the paper's study, so BHOSLIB.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var data = CommonOptions.Data();
        var from = new Option<string>("--from")
        {
            Description = "A web folder that mirrors the files.",
            HelpName = "URL",
        };
        return Cli.Command(
            "fetch-data", "Downloads benchmark graphs and checks their SHA-256.", "dimacs --data data",
            [wanted, data, from],
            parsed => Fetch(parsed.GetValue(wanted) ?? [], parsed.GetValue(data), parsed.GetValue(from)));
    }

    private static int Fetch(string[] wanted, string? data, string? mirror)
    {
        if (mirror is not null && !DataFilesSpec.IsWebAddress(mirror))
            throw new InputException($"--from must be an http or https address, not '{mirror}'");
        var files = wanted.DefaultIfEmpty(Study.PaperPath).SelectMany(FilesOf).ToList();
        if (files is [])
            Terminal.Note("note: there is nothing to fetch, since no sample uses the data folder");

        var folder = new DataFolder(DataFolder.Chosen(data) ?? DataFolder.Default);
        using var handler = new SocketsHttpHandler();
        var download = new Download(handler, Thread.Sleep);
        foreach (var remote in RemoteFile.Holding(files))
        {
            bool downloaded = remote.Fetch(folder, mirror, download);
            Console.WriteLine($"{remote.Name}: {(downloaded ? "downloaded" : "already here")}");
        }
        return ExitCode.Fine;
    }

    private static IEnumerable<DataFile> FilesOf(string setOrSpec)
    {
        if (File.Exists(setOrSpec))
            return Study.Load(setOrSpec).Samples.SelectMany(sample => sample.DataFiles);
        if (BuiltInSet.Names.Contains(setOrSpec))
            return BuiltInSet.Read(setOrSpec).Definition.DataFiles;
        throw new InputException(
            $"{setOrSpec}: there is no such file, and no such set; the sets are {string.Join(", ", BuiltInSet.Names)}");
    }
}
