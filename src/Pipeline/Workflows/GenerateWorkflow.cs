using System.IO.Compression;
using VcRepro.Engine;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Generators;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Workflows;

/// <summary>Where to write a graph, and how. Without a path, it goes to standard output.</summary>
internal sealed record GraphTarget(string? Path, string? Format, bool Replace);

/// <summary>Writes one graph of a family.</summary>
internal static class GenerateWorkflow
{
    public static void Execute(GraphFamily family, Dictionary<string, double> arguments, ulong seed, GraphTarget target)
    {
        var write = Writer(target.Format, target.Path ?? "");
        string? path = target.Path;
        if (path is null or "-")
        {
            write(family.Generate(arguments, seed).Graph, Console.OpenStandardOutput());
            return;
        }

        CheckTarget(path, target.Replace);
        var graph = family.Generate(arguments, seed).Graph;
        AtomicFile.Write(path, target.Replace, file =>
        {
            using var stream = FormatNames.IsGzip(path) ? new GZipStream(file, CompressionLevel.Optimal) : file;
            write(graph, stream);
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
        if (path == "" || Path.EndsInDirectorySeparator(path) || Directory.Exists(path))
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
