using System.CommandLine;
using System.IO.Compression;
using VcRepro.Engine;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Generators;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

/// <summary>Writes one graph of a family.</summary>
internal static class GenerateCommand
{
    private const string StandardOutput = "-";

    public static Command Create()
    {
        var family = new Argument<string>("FAMILY")
        {
            Description = string.Join('\n', GraphFamily.All.Select(family => $"{Usage(family)}: {family.Description}")),
            Arity = ArgumentArity.ZeroOrOne,
        };
        var parameters = new Argument<string[]>("NAME=VALUE")
        { Description = "A value for each of the family's parameters." };
        var seed = CommonOptions.Seed("The source of a random family's choices.");
        var file = new Option<string>("--out")
        { Description = "The file to write, with gzip if it ends in .gz. By default, standard output." };
        var format = new Option<string>("--format")
        { Description = $"{FormatNames.Choices}. By default, what --out's extension says, or else pace." };
        var force = new Option<bool>("--force") { Description = "Replace the file if it exists." };

        return Cli.Command(
            "generate", "Writes a graph from one of the built-in families.", "gnp n=100 p=0.1 --seed 3 --out g.gr",
            [family, parameters, seed, file, format, force], Execute);

        int Execute(ParseResult parsed)
        {
            var chosen = GraphFamily.Get(parsed.GetValue(family)
                ?? throw new InputException($"name a family: {string.Join("; ", GraphFamily.All.Select(Usage))}"));
            var arguments = ParseArguments(chosen, parsed.GetValue(parameters) ?? []);
            string path = parsed.GetValue(file) ?? StandardOutput;
            var write = Writer(parsed.GetValue(format), path);
            if (path != StandardOutput)
                CheckTarget(path, parsed.GetValue(force));
            var graph = chosen.Generate(arguments, parsed.GetValue(seed)).Graph;
            Save(path, parsed.GetValue(force), stream => write(graph, stream));
            return ExitCode.Fine;
        }
    }

    private static string Usage(GraphFamily family) => family + string.Concat(
        family.Parameters.Select(parameter => $" {parameter.Name}={parameter.Name.ToUpperInvariant()}"));

    private static Dictionary<string, double> ParseArguments(GraphFamily family, string[] words)
    {
        InputException Fault(string cause) => new($"{cause}. Write '{Usage(family)}', where "
            + string.Join(", ", family.Parameters.Select(parameter => $"{parameter.Name} = {parameter.Description}")));

        var arguments = new Dictionary<string, double>();
        foreach (string word in words)
        {
            string[] sides = word.Split('=');
            if (sides.Length != 2 || WrittenNumber.Plain(sides[1]) is not { } value)
                throw Fault($"'{word}' is not NAME=NUMBER");
            if (!arguments.TryAdd(sides[0].ToLowerInvariant(), value))
                throw Fault($"{sides[0]} is given twice");
        }
        return family.Problem(arguments) is { } problem ? throw Fault(problem) : arguments;
    }

    private static void Save(string path, bool replace, Action<Stream> write)
    {
        if (path == StandardOutput)
            write(Console.OpenStandardOutput());
        else
            AtomicFile.Write(path, replace, file =>
            {
                using var stream = FormatNames.IsGzip(path) ? new GZipStream(file, CompressionLevel.Optimal) : file;
                write(stream);
            });
    }

    private static Action<Graph, Stream> Writer(string? formatName, string path)
    {
        var format = formatName is not null
            ? FormatNames.Get(formatName)
            : FormatNames.FromExtension(path) ?? GraphFormat.Pace;
        bool isCsv = new[] { formatName, FormatNames.Extension(path) }
            .Contains("csv", StringComparer.OrdinalIgnoreCase);
        return (graph, stream) => GraphWriter.Write(graph, format, stream, separator: isCsv ? ',' : '\t');
    }

    private static void CheckTarget(string path, bool replace)
    {
        if (Path.EndsInDirectorySeparator(path) || Directory.Exists(path))
            throw new InputException($"--out needs the name of a file, not '{path}'");
        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
            throw new InputException($"{path}: there is no such folder");
        if (File.Exists(path) && !replace)
            throw new InputException($"{path} exists; pass --force to replace it");
        // Renaming a file onto a device would remove the device.
        if (Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd")
            throw new InputException($"{path} is a device; leave --out off and redirect standard output");
    }
}
