using System.CommandLine;
using System.Text;
using VcRepro.Engine;
using VcRepro.Pipeline.Running.Programs;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

/// <summary>Writes a study that runs as it is, for the user to change.</summary>
internal static class InitCommand
{
    private const string SpecName = "study.yaml", ProgramName = "mine.py", SchemaName = "study.schema.json";

    private const string TemplatePython = "python3";

    // On Windows, python3 is often only a link to the Store.
    private static readonly string[] Pythons = OperatingSystem.IsWindows() ? ["py", "python"] : ["python3", "python"];

    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The study's folder, which is made if need be." };
        return Cli.Command(
            "init", "Starts a study of your own, with an example program. It overwrites nothing.", "my-study",
            [folder], parsed => Init(parsed.GetRequiredValue(folder)));
    }

    public static int Init(string folder)
    {
        string? python = Array.Find(
            Pythons, name => ProgramSearch.OfThisProcess.Find(name, Environment.CurrentDirectory) is not null);
        var files = new Dictionary<string, string>
        {
            [SpecName] = EmbeddedText.Read(SpecName).Replace(TemplatePython, python ?? TemplatePython),
            [ProgramName] = EmbeddedText.Read(ProgramName),
            [SchemaName] = SpecSchema.Text(),
        };
        WriteAllOrNone(folder, files);

        Console.WriteLine(Terminal.Plain($"Wrote {string.Join(", ", files.Keys)} in {folder}"));
        Console.WriteLine($"Put your heuristic in {ProgramName}, or name your own program in {SpecName}. Then, in "
            + "that folder: vcrepro run");
        if (python is null)
            Terminal.Warn("the example program needs Python 3, which is not on the PATH");
        return ExitCode.Fine;
    }

    private static void WriteAllOrNone(string folder, Dictionary<string, string> files)
    {
        if (File.Exists(folder))
            throw new InputException($"{folder} is a file; init needs a folder");
        if (files.Keys.Select(name => Path.Combine(folder, name)).FirstOrDefault(Path.Exists) is { } taken)
            throw new InputException($"{taken} exists, and init overwrites nothing; choose another folder");
        Directory.CreateDirectory(folder);
        foreach (var (name, text) in files)
        {
            using var file = new FileStream(Path.Combine(folder, name), FileMode.CreateNew);
            file.Write(Encoding.UTF8.GetBytes(text));
        }
    }
}
