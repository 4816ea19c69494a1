using System.Text;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Threads;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Regress;

/// <summary>
/// Checks all that follows from the trials. The working tree's code is given the base's trials, and must make the
/// base's files of them. No chance is left in that, so a borderline verdict cannot raise a false alarm.
/// </summary>
internal sealed class OutputChanges
{
    private const int MostQuoted = 50;

    public OutputChanges(string oldFolder, Manifest old, FinishedRun replay)
    {
        var results = new RunResults(replay.Results);
        var verdicts = Judge.All(replay.Study, replay.Manifest.Settings, results);
        var files = new Outputs(replay, results, verdicts).Files(new() { MaxDegreeOfParallelism = Interrupt.Cores });
        files.Add(ResultsCsv.FileName, ResultsCsv.Write(replay.Results));

        // The specs' copies are inputs, and times differ from run to run.
        bool IsOutput(string path) =>
            !path.StartsWith("specs/", StringComparison.Ordinal) && !StoredRun.IsFailedGraph(path)
            && path != TimesCsv.FileName;

        Grown.AddRange(files.Keys.Except(old.Files.Keys).Where(IsOutput));
        var others = new List<string>();
        foreach (var (path, sha256) in old.Files.Where(file => IsOutput(file.Key)))
        {
            Compared++;
            if (!files.TryGetValue(path, out byte[]? bytes))
                Numbers.Add(new("Files that are missing", path));
            else if (Checksum.Sha256(bytes) == sha256)
                continue;
            else if (Path.GetExtension(path) is ".csv")
                CompareLines(path, File.ReadAllText(Path.Combine(oldFolder, path)), Encoding.UTF8.GetString(bytes));
            else
                others.Add(path);
        }
        Wording.AddRange(others.Where(path => !ShowsAnAddition(path)).Select(Reworded));
    }

    /// <summary>How many of the base's files were compared.</summary>
    public int Compared { get; }

    /// <summary>Files that are gone, and CSV files that lost or changed a line.</summary>
    public List<Change> Numbers { get; } = [];

    /// <summary>Pages, pictures and formatted tables that differ, and CSV files whose lines changed places.</summary>
    public List<Change> Wording { get; } = [];

    /// <summary>Files that are new, and CSV files that only gained lines or last columns.</summary>
    public List<string> Grown { get; } = [];

    private static Change Reworded(string path) => new("Pages and pictures that differ", path);

    // A table or figure shows what its own CSV file gained. The pages, which are in no subfolder, show it all.
    private bool ShowsAnAddition(string path) =>
        path.Contains('/') ? Grown.Contains(Path.ChangeExtension(path, ".csv")) : Grown is not [];

    private void CompareLines(string path, string oldText, string newText)
    {
        string[] oldLines = oldText.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        string[] newLines = newText.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        bool gainedColumns = newLines[0].StartsWith($"{oldLines[0]},", StringComparison.Ordinal);
        Array.Sort(newLines, StringComparer.Ordinal);

        // In sorted order, a line's longer form, or else the line most like it, is beside the place that it would have.
        string Nearest(string line)
        {
            int place = Array.BinarySearch(newLines, line, StringComparer.Ordinal);
            if (place >= 0)
                return line;
            var neighbours = newLines[Math.Max(0, ~place - 1)..Math.Min(newLines.Length, ~place + 1)];
            return neighbours.Reverse().MaxBy(neighbour => neighbour.AsSpan().CommonPrefixLength(line))!;
        }

        bool IsKept(string line) => gainedColumns
            ? Nearest($"{line},").StartsWith($"{line},", StringComparison.Ordinal)
            : Nearest(line) == line;

        var lost = oldLines.Where(line => !IsKept(line)).ToList();
        if (lost is [var first, ..])
        {
            string example = Difference(first, Nearest(first));
            Numbers.Add(new("Files whose numbers differ", path, $"{lost.Count.WithNoun("line")}, such as {example}"));
        }
        else if (newLines.Length < oldLines.Length)
            Numbers.Add(new("Files whose numbers differ", path, "a repeated line is gone"));
        else if (gainedColumns || newLines.Length > oldLines.Length)
            Grown.Add(path);
        else
            Wording.Add(Reworded(path));
    }

    /// <summary>How two lines begin, and then each from the first cell in which they differ.</summary>
    private static string Difference(string was, string now)
    {
        int shared = was.AsSpan().CommonPrefixLength(now);
        int cell = was.AsSpan(0, shared).LastIndexOf(',') + 1;
        int start = Math.Max(cell, shared - MostQuoted / 2);
        return $"{Quoted(was[..cell])}: was {Quoted(was[start..])}, is {Quoted(now[start..])}";
    }

    private static string Quoted(string text) => text.Length <= MostQuoted ? $"'{text}'" : $"'{text[..MostQuoted]}…'";
}
