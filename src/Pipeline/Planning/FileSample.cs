using VcRepro.Engine;
using VcRepro.Engine.Formats;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Planning;

/// <summary>A graph file from the command line.</summary>
/// <param name="Name">Its path, or "stdin".</param>
/// <param name="Open">Opens it.</param>
/// <param name="SpecAt">How a spec would describe it, if it had the given path.</param>
internal sealed record GraphFile(string Name, Func<Stream> Open, Func<string, FilesSpec> SpecAt)
{
    /// <summary>The files that a name with wildcards stands for. The shells of Windows leave that to us.</summary>
    public static IEnumerable<string> Expand(string name)
    {
        string folder = Path.GetDirectoryName(name) ?? "";
        string pattern = Path.GetFileName(name);
        string searched = folder is "" ? "." : folder;
        if (File.Exists(name) || !pattern.ContainsAny('*', '?') || !Directory.Exists(searched))
            return [name];
        var matches = Directory.EnumerateFiles(searched, pattern, new EnumerationOptions());
        return matches.Select(path => Path.Combine(folder, Path.GetFileName(path)))
            .Order(StringComparer.Ordinal).DefaultIfEmpty(name);
    }
}

/// <summary>A sample that holds the graphs of one file.</summary>
/// <param name="Id">As near the file's name as an id may be.</param>
/// <param name="Source">The file.</param>
/// <param name="Input">What a report says of it.</param>
/// <param name="Graphs">Its graphs.</param>
/// <param name="Copy">Its content, if that is to be stored and came from a pipe, which cannot be read again.</param>
internal sealed record FileSample(string Id, GraphFile Source, InputFile Input, SampleGraph[] Graphs, byte[]? Copy)
{
    private const int LongestStem = 50;

    public static List<FileSample> Of(IEnumerable<GraphFile> files, bool willBeStored)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var samples = new List<FileSample>();
        foreach (var file in files)
        {
            string stem = Stem(file.Name);
            string id = stem;
            for (int copy = 2; taken.Contains(id); copy++)
                id = $"{stem}-{copy}";
            taken.Add(id);
            samples.Add(Read(id, file, willBeStored));
        }
        return samples;
    }

    private static string Stem(string path)
    {
        var name = Path.GetFileName(path).SkipWhile(c => !char.IsAsciiLetterOrDigit(c)).Take(LongestStem);
        string stem = string.Concat(name.Select(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '_' ? c : '-'));
        return stem is "" ? "graph" : stem;
    }

    private static FileSample Read(string id, GraphFile file, bool willBeStored)
    {
        var options = file.SpecAt(file.Name).ReadOptions();
        using var stream = file.Open();
        byte[]? copy = willBeStored && !stream.CanSeek ? ReadToEnd(stream) : null;
        string Sha256() => copy is null ? Checksum.Sha256OfFile(file.Name) : Checksum.Sha256(copy);
        var input = new InputFile(file.Name) { Sha256 = willBeStored ? Sha256() : null };

        var graphs = new List<SampleGraph>();
        foreach (var document in GraphReader.Read(copy is null ? stream : new MemoryStream(copy), file.Name, options))
        {
            if (document.Position > SampleSpec.MaxGraphs)
                throw new InputException(
                    $"{file.Name}: compare takes at most {SampleSpec.MaxGraphs.Grouped()} graphs from a file");
            input.TakeNotesOf(document);
            graphs.Add(SampleGraph.From(document, file.Name));
        }
        foreach (string note in input.Notes)
            Terminal.Note($"note: {file.Name}: {note}");
        return new(id, file, input, [.. graphs], copy);
    }

    private static byte[] ReadToEnd(Stream stream)
    {
        var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        return bytes.ToArray();
    }
}
