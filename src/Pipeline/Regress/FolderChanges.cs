using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Regress;

/// <summary>Compares two run folders of the same trials, file by file, as they lie on disk.</summary>
internal sealed class FolderChanges
{
    private const string Reworded = "Files whose wording or look differs";

    private readonly ComparedRun old, @new;

    /// <param name="old">The base's run.</param>
    /// <param name="new">The working tree's.</param>
    /// <param name="withCovers">Whether both found their best covers among the very same trials.</param>
    public FolderChanges(ComparedRun old, ComparedRun @new, bool withCovers = false)
    {
        // A spec's copy is an input, which may have been edited. Regression holds it against the spec itself.
        bool IsOutput(string path) =>
            !path.StartsWith("specs/", StringComparison.Ordinal) && (withCovers || !StoredRun.IsCover(path));

        this.old = old;
        this.@new = @new;
        var oldPaths = old.Paths().FindAll(IsOutput);
        var newPaths = @new.Paths().FindAll(IsOutput);
        Compared = oldPaths.Count;
        Numbers.AddRange(Verdicts(old, @new));
        Numbers.AddRange(oldPaths.Except(newPaths).Select(path => new Change("Files that are missing", path)));
        Additions.AddRange(newPaths.Except(oldPaths));
        foreach (string path in oldPaths.Intersect(newPaths))
            Compare(path);
    }

    /// <summary>How many of the base's files were compared.</summary>
    public int Compared { get; }

    /// <summary>Files and rows that are gone or changed, other than by their wording or look.</summary>
    public List<Change> Numbers { get; } = [];

    /// <summary>Pages, pictures and formatted tables that differ, and rows that were reworded or moved.</summary>
    public List<Change> Wording { get; } = [];

    /// <summary>Files that are new, or that gained rows or last columns.</summary>
    public List<string> Additions { get; } = [];

    /// <summary>The base's verdicts that are now missing or different.</summary>
    public static IEnumerable<Change> Verdicts(ComparedRun old, ComparedRun @new)
    {
        var verdicts = VerdictsOf(@new);
        foreach (var (name, was) in VerdictsOf(old))
            if (verdicts.GetValueOrDefault(name, "missing") is var now && now != was)
                yield return new("Verdicts that changed", name, $"was {was}, is {now}");
    }

    private static Dictionary<string, string> VerdictsOf(ComparedRun run)
    {
        string path = run[VerdictsCsv.FileName];
        var rows = File.Exists(path) ? Csv.ReadFile(path, "id", "sample", "algorithm", "statistic", "verdict") : [];
        return rows.GroupBy(row => string.Join(' ', row.Cells[..4].Except([""])), row => row["verdict"])
            .ToDictionary(verdicts => verdicts.Key, verdicts => string.Join(" and ", verdicts));
    }

    private void Compare(string path)
    {
        bool specWasEdited = old.Manifest.Identity.Spec != @new.Manifest.Identity.Spec;
        if (FileContent.Bytes(old, path, specWasEdited).SequenceEqual(FileContent.Bytes(@new, path, specWasEdited)))
            return;
        if (FileContent.Rows(old, path) is { } oldRows && FileContent.Rows(@new, path) is { } newRows)
            Add(path, TableDifference.Between(oldRows, newRows));
        else if (FileContent.IsPresentation(path))
            Wording.Add(new(Reworded, path));
        else
            Numbers.Add(new("Files that differ", path));
    }

    private void Add(string path, TableDifference difference)
    {
        // Other bytes that hold the same rows are written in another way, unless the file holds times.
        bool isUnexplained = difference is { Numbers: null, HasAdditions: false }
            && path is not (Manifest.FileName or Results.TimesCsv.FileName);
        if (difference.Numbers is { } example)
            Numbers.Add(new("Files whose numbers differ", path, example));
        if (difference.IsReworded || isUnexplained)
            Wording.Add(new(Reworded, path));
        if (difference.HasAdditions)
            Additions.Add(path);
    }
}
