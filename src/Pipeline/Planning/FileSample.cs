using VcRepro.Engine;
using VcRepro.Engine.Formats;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Planning;

/// <summary>A graph file from the command line: its name, how a spec would name it, and its graphs.</summary>
internal sealed record GraphFile(string Name, FilesSpec Spec, IEnumerable<GraphDocument> Documents);

/// <summary>A sample that holds the graphs of one file.</summary>
internal sealed record FileSample(string Id, GraphFile File, SampleGraph[] Graphs)
{
    private const int LongestStem = 50;

    /// <summary>Reads the files. Each sample gets a distinct id, as near its file's name as an id may be.</summary>
    public static List<FileSample> Of(IEnumerable<GraphFile> files)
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
            samples.Add(new(id, file, [.. Read(file)]));
        }
        return samples;
    }

    private static string Stem(string path)
    {
        var name = Path.GetFileName(path).SkipWhile(c => !char.IsAsciiLetterOrDigit(c)).Take(LongestStem);
        string stem = string.Concat(name.Select(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '_' ? c : '-'));
        return stem is "" ? "graph" : stem;
    }

    private static IEnumerable<SampleGraph> Read(GraphFile file)
    {
        foreach (var document in file.Documents)
        {
            if (document.Position > SampleSpec.MaxGraphs)
                throw new InputException(
                    $"{file.Name}: compare takes at most {SampleSpec.MaxGraphs.Grouped()} graphs from a file");
            yield return SampleGraph.From(document, file.Name);
        }
    }
}
