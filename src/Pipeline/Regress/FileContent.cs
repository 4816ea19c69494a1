using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using VcRepro.Engine.Formats;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Regress;

/// <summary>What two runs of the same trials must have in common in a file.</summary>
internal static partial class FileContent
{
    // These say which build ran, where and for how long. The rows and files that they vouch for are compared anyway.
    private static readonly string[] KeysOfTheOccasion =
    [
        "seconds", "machine", "trials_run", "trials_reused", "version", "commit", "identity", "files",
        "unchecked_kernels",
    ];

    /// <summary>The header and rows of a CSV file or a manifest, or null for any other file.</summary>
    public static List<string[]>? Rows(ComparedRun run, string path) => path switch
    {
        Manifest.FileName => [["key", "value"], .. Flatten("", JsonNode.Parse(File.ReadAllText(run[path])))],
        TimesCsv.FileName => WithoutTimes(Cells(run[path])),
        _ when Path.GetExtension(path) is ".csv" => Cells(run[path]),
        _ => null,
    };

    /// <summary>A page, picture or formatted table: another view of numbers that a CSV file has.</summary>
    public static bool IsPresentation(string path) =>
        Path.GetExtension(path) is ".html" or ".md" or ".tex" or ".svg" or ".png" or ".pdf";

    /// <summary>
    /// A file's bytes. A page loses the name of its build, and the lines that it links to if the spec was edited.
    /// </summary>
    public static byte[] Bytes(ComparedRun run, string path, bool specWasEdited)
    {
        if (path is not ("index.html" or "report.md"))
            return File.ReadAllBytes(run[path]);
        string page = NameOfTheBuild().Replace(File.ReadAllText(run[path]), "");
        return Encoding.UTF8.GetBytes(specWasEdited ? LineOfASpec().Replace(page, "") : page);
    }

    private static List<string[]> Cells(string file)
    {
        var splitter = new RowSplitter(',') { KeepsSpaces = true };
        List<string[]> rows = [];
        foreach (string line in File.ReadLines(file))
        {
            splitter.Split(Encoding.UTF8.GetBytes(line));
            rows.Add([.. Enumerable.Range(0, splitter.Count).Select(cell => Encoding.UTF8.GetString(splitter[cell]))]);
        }
        return rows;
    }

    // No two runs take the same time, but each row must still have one.
    private static List<string[]> WithoutTimes(List<string[]> rows)
    {
        int seconds = rows is [var header, ..] ? header.IndexOf("seconds") : -1;
        foreach (string[] row in rows)
            if (double.TryParse(row.ElementAtOrDefault(seconds), null, out double time) && time > 0)
                row[seconds] = "a time";
        return rows;
    }

    private static IEnumerable<string[]> Flatten(string key, JsonNode? node) => node is JsonObject members
        ? members.ExceptBy(KeysOfTheOccasion, member => member.Key)
            .SelectMany(member => Flatten($"{key}/{member.Key}", member.Value))
        : [[key, node?.ToJsonString() ?? ""]];

    [GeneratedRegex("""(?<=^- (Version|Commit): ).*|(?<=>(Version|Commit)</th><td>)[^<]*""", RegexOptions.Multiline)]
    private static partial Regex NameOfTheBuild();

    [GeneratedRegex(@"(?<=\.ya?ml#L|spec</a> \(line )\d+")]
    private static partial Regex LineOfASpec();
}
