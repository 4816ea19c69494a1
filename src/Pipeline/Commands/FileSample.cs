using VcRepro.Engine;
using VcRepro.Engine.Formats;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Commands;

/// <summary>A sample that holds the graphs of one file from the command line.</summary>
/// <param name="Id">As near the file's name as an id may be.</param>
/// <param name="Input">What a report says of the file.</param>
/// <param name="Graphs">Its graphs.</param>
/// <param name="Copy">Its content, if that is to be stored and came from a pipe, which cannot be read again.</param>
internal sealed record FileSample(string Id, InputFile Input, SampleGraph[] Graphs, byte[]? Copy)
{
    private const int LongestStem = 50;

    public static List<FileSample> Of(IEnumerable<string> names, ReadOptions options, bool willBeStored)
    {
        var samples = new List<FileSample>();
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (string path in names.SelectMany(Expand).Distinct())
        {
            string stem = Stem(GraphInput.NameOf(path));
            string id = stem;
            for (int copy = 2; taken.Contains(id); copy++)
                id = $"{stem}-{copy}";
            taken.Add(id);
            samples.Add(Read(id, path, options, willBeStored));
        }
        return samples;
    }

    /// <summary>The spec is saved in the report's <c>specs/</c>, and must run from there.</summary>
    public string PathInSpec(string? reportFolder)
    {
        if (Copy is not null)
            return $"graphs/{Id}";
        if (reportFolder is null || Path.IsPathRooted(Input.Name))
            return Input.Name;
        string path = Path.GetRelativePath(Path.Combine(reportFolder, "specs"), Input.Name);
        return path.Replace(Path.DirectorySeparatorChar, '/');
    }

    /// <summary>The files that a name with wildcards stands for. The shells of Windows leave that to us.</summary>
    private static IEnumerable<string> Expand(string name)
    {
        string folder = Path.GetDirectoryName(name) ?? "";
        string pattern = Path.GetFileName(name);
        string searched = folder is "" ? "." : folder;
        if (File.Exists(name) || !Wildcards.AreIn(pattern) || !Directory.Exists(searched))
            return [name];
        var matches = Directory.EnumerateFiles(searched, "*", new EnumerationOptions())
            .Where(path => pattern is "*.*" || Wildcards.Match(pattern, Path.GetFileName(path)));
        return matches.Select(path => Path.Combine(folder, Path.GetFileName(path)))
            .Order(StringComparer.Ordinal).DefaultIfEmpty(name);
    }

    private static string Stem(string path)
    {
        var name = Path.GetFileName(path).SkipWhile(c => !char.IsAsciiLetterOrDigit(c)).Take(LongestStem);
        string stem = string.Concat(name.Select(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '_' ? c : '-'));
        return stem is "" ? "graph" : stem;
    }

    private static FileSample Read(string id, string path, ReadOptions options, bool willBeStored)
    {
        string name = GraphInput.NameOf(path);
        using var stream = GraphInput.Open(path);
        byte[]? copy = willBeStored && !stream.CanSeek ? ReadToEnd(stream) : null;
        string Sha256() => copy is null ? Checksum.Sha256OfFile(name) : Checksum.Sha256(copy);
        var input = new InputFile(name) { Sha256 = willBeStored ? Sha256() : null };

        var graphs = new List<SampleGraph>();
        foreach (var document in GraphReader.Read(copy is null ? stream : new MemoryStream(copy), name, options))
        {
            if (document.Position > SampleSpec.MaxGraphs)
                throw new InputException(
                    $"{name}: compare takes at most {SampleSpec.MaxGraphs.Grouped()} graphs from a file");
            input.TakeNotesOf(document);
            graphs.Add(SampleGraph.From(document, name));
        }
        foreach (string note in input.Notes)
            Terminal.Note($"note: {name}: {note}");
        return new(id, input, [.. graphs], copy);
    }

    private static byte[] ReadToEnd(Stream stream)
    {
        var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        return bytes.ToArray();
    }
}
