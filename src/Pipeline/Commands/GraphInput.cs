using System.CommandLine;
using VcRepro.Engine;
using VcRepro.Engine.Formats;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Commands;

/// <summary>The options shared by every command that reads graph files.</summary>
internal sealed class GraphInput
{
    public const string StandardInput = "-";

    // A stream of millions of graphs must not bury the terminal in notes.
    private const int MostNotes = 20;

    private readonly Option<string> format = new("--format")
    { Description = $"The graph's format, if not recognised: {FormatNames.Choices}." };

    private readonly Option<bool> ignoreLoops = new("--ignore-loops")
    { Description = "Drop loops. Otherwise a loop forces its vertex into every cover." };

    private readonly Option<bool> complement = new("--complement")
    { Description = "Use the graph's complement, as clique benchmarks need." };

    private readonly Option<bool> header = new("--header") { Description = "A table's first row is a header." };

    private readonly Option<bool> noHeader = new("--no-header")
    {
        Description = "A table's first row is not a header.",
    };

    private readonly Option<string> separator = new("--separator")
    { Description = "What parts a table's columns: a character, 'tab' or 'space'." };

    private readonly Option<string> columns = new("--columns")
    { Description = "The two columns of an edge list that hold the vertices, such as 2,3." };

    private readonly Option<bool> mergeNames = new("--merge-names")
    { Description = "In an edge list, join names that differ only in case, spacing or leading zeros." };

    private readonly Option<bool> twoSided = new("--two-sided")
    { Description = "The two columns of an edge list, or the rows and columns of a matrix, are different vertices." };

    private readonly Option<string> encoding = new("--encoding")
    { Description = "The graph file's encoding, such as windows-1251, if it is not Unicode." };

    public Option[] All =>
        [format, ignoreLoops, complement, header, noHeader, separator, columns, mergeNames, twoSided, encoding];

    /// <summary>The graphs in a file, or on standard input for "-". Prints the reader's notes.</summary>
    public IEnumerable<GraphDocument> Read(ParseResult parsed, string path)
    {
        var options = ReadOptions(parsed);
        using var stream = Open(path);
        int notes = 0;
        foreach (var document in GraphReader.Read(stream, NameOf(path), options))
        {
            foreach (string note in document.Notes.Take(MostNotes + 1 - notes))
            {
                notes++;
                string text = notes <= MostNotes ? $"{document.Name}: {note}" : "further notes are not shown";
                Terminal.Note($"note: {text}");
            }
            yield return document;
        }
    }

    public static Stream Open(string path) =>
        path == StandardInput ? Console.OpenStandardInput() : GraphReader.Open(path);

    public static string NameOf(string path) => path == StandardInput ? "stdin" : path;

    public ReadOptions ReadOptions(ParseResult parsed) => AsSpec(parsed, path: "").ReadOptions();

    public FilesSpec AsSpec(ParseResult parsed, string path) => new()
    {
        Files = [path],
        Format = parsed.GetValue(format),
        IgnoreLoops = parsed.GetValue(ignoreLoops),
        Complement = parsed.GetValue(complement),
        Header = (parsed.GetValue(header), parsed.GetValue(noHeader)) switch
        {
            (true, true) => throw new InputException("give --header or --no-header, not both"),
            (false, false) => null,
            (var yes, _) => yes,
        },
        Separator = parsed.GetValue(separator),
        Columns = parsed.GetValue(columns),
        MergeNames = parsed.GetValue(mergeNames),
        TwoSided = parsed.GetValue(twoSided),
        Encoding = parsed.GetValue(encoding),
    };
}
