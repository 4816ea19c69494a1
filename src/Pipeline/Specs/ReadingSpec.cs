using System.ComponentModel;
using VcRepro.Engine;
using VcRepro.Engine.Formats;

namespace VcRepro.Pipeline.Specs;

/// <summary>
/// How to read graph files, and what is known of their optima. The command line has options of the same names.
/// </summary>
internal abstract class ReadingSpec : GraphsSpec
{
    [Description("The format, if it is not recognised.")]
    public string? Format { get; init; }

    [Description("Drop loops. Otherwise a loop forces its vertex into every cover.")]
    public bool IgnoreLoops { get; init; }

    [Description("Use the graph's complement, as clique benchmarks need.")]
    public bool Complement { get; init; }

    [Description("Whether a table's first row is a header.")]
    public bool? Header { get; init; }

    [Description("What parts a table's columns: a character, 'tab' or 'space'.")]
    public string? Separator { get; init; }

    [Description("The two columns of an edge list that hold the vertices, such as 2,3.")]
    public string? Columns { get; init; }

    [Description("In an edge list, join names that differ only in case, spacing or leading zeros.")]
    public bool MergeNames { get; init; }

    [Description("The two columns of an edge list, or the rows and columns of a matrix, are different vertices.")]
    public bool TwoSided { get; init; }

    [Description("The graph file's encoding, such as windows-1251, if it is not Unicode.")]
    public string? Encoding { get; init; }

    [Description("A CSV file of known sizes, relative to the spec. Its columns are graph, then optimum or best_known, "
        + "and optionally source.")]
    public string? Optima { get; set; }

    /// <summary>What <see cref="Optima"/> holds, once the study has read it.</summary>
    internal StatedSizes? StatedSizes { get; set; }

    internal ReadOptions ReadOptions() => new()
    {
        Format = Format is null ? null : ParseFormat(Format),
        IgnoreLoops = IgnoreLoops,
        Complement = Complement,
        Header = Header,
        Separator = Separator is null ? null : ParseSeparator(Separator),
        Columns = Columns is null ? null : ParseColumns(Columns),
        MergeNames = MergeNames,
        TwoSided = TwoSided,
        Encoding = Encoding is null ? null : ParseEncoding(Encoding),
    };

    private GraphFormat ParseFormat(string name) =>
        FormatNames.Find(name) ?? throw Invalid("format", UnknownText("format", name, [FormatNames.Choices]));

    private char ParseSeparator(string text) => text switch
    {
        "tab" or @"\t" or "\t" => '\t',
        "space" => ' ',
        [>= ' ' and <= '~' and not '"'] => text[0],
        _ => throw Invalid("separator", $"separator takes one ASCII character, 'tab' or 'space', not '{text}'"),
    };

    private System.Text.Encoding ParseEncoding(string name) => Decoding.Named(name)
        ?? throw Invalid("encoding", $"unknown encoding '{name}'; try one such as utf-16, windows-1252 or shift_jis");

    private (int, int) ParseColumns(string text)
    {
        static int Number(string part) => WrittenNumber.PlainWhole<int>(part) ?? 0;

        int[] numbers = [.. text.Split(',').Select(Number)];
        if (numbers is [> 0 and var from, > 0 and var to] && from != to)
            return (from - 1, to - 1);
        throw Invalid("columns", $"columns takes two different column numbers from 1, such as 2,3, not '{text}'");
    }

    // Options from the command line have no file and line.
    private InputException Invalid(string key, string cause) => File == SpecFile.None ? new(cause) : Fault(key, cause);
}
