using VcRepro.Pipeline.Diff;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Regress;

/// <summary>One run held against the base's. Whatever is not shown to be unchanged is a failure.</summary>
internal sealed class Regression
{
    private readonly ComparedRun old, @new;
    private readonly bool strict;

    /// <summary>Compares the graphs, the optima and the trials.</summary>
    /// <param name="old">The base's run.</param>
    /// <param name="new">The working tree's.</param>
    /// <param name="falseAlarmRate">The chance of a failure when no distribution changed.</param>
    /// <param name="strict">Whether smaller covers, and other wording or pictures, are failures too.</param>
    public Regression(ComparedRun old, ComparedRun @new, double falseAlarmRate, bool strict)
    {
        this.old = old;
        this.@new = @new;
        this.strict = strict;
        Changes = [.. RowChanges.Between(old.Rows, @new.Rows)];
        Diff = RunDiff.Compare(old.Rows, @new.Rows, falseAlarmRate) with
        {
            NewFailures = StoredRun.WithOpenablePaths(RowChanges.Failures(old.Rows, @new.Rows), @new.Folder),
            Omissions = [],
        };
    }

    public RunDiff Diff { get; }

    public List<Change> Changes { get; }

    /// <summary>What a reader should know, and is no failure.</summary>
    public List<string> Notes { get; } = [];

    public bool Failed => Changes is not [] || Diff.Fails(strict);

    /// <summary>Goes on to the files, which only a run of the full count can show.</summary>
    /// <param name="study">The working tree's study.</param>
    /// <param name="rerun">Runs it again, on the base's trials and without what it has added.</param>
    public void CompareFiles(Study study, Func<ComparedRun> rerun)
    {
        Changes.AddRange(RowChanges.OfTrialCounts(old.Rows, @new.Rows));
        bool hasTheBasesRows = Changes is [] && Diff.NewFailures is [];
        Changes.AddRange(Damage(study));
        if (!hasTheBasesRows)
        {
            Changes.InsertRange(0, FolderChanges.Verdicts(old, @new));
            Notes.Add("Tables and figures were not compared, since the rows that they are made of changed.");
            return;
        }

        bool gainedGraphs = RowChanges.GainedGraphs(old.Rows, @new.Rows);
        bool isIdentical = Diff.Comparisons.All(comparison => comparison.Verdict is DiffVerdict.Identical);
        if (isIdentical && !gainedGraphs)
            CompareAsWritten(rerun);
        else
            CompareThroughRerun(rerun(), mayBeChance: !gainedGraphs && !Diff.AnythingMoved);
    }

    private void CompareAsWritten(Func<ComparedRun> rerun)
    {
        var files = new FolderChanges(old, @new, withCovers: old.Rows.Count == @new.Rows.Count);
        if (files is not { Additions: [var added, ..], Wording: not [], Numbers: [] })
        {
            Add(files, "As written");
            return;
        }

        // An addition changes the pages that show it. Without it, they must be the base's.
        Notes.Add($"There are additions in {files.Additions.Count.WithNoun("file")}, such as {added}.");
        Add(new FolderChanges(old, rerun()), "Without the study's additions");
    }

    private void CompareThroughRerun(ComparedRun rerun, bool mayBeChance)
    {
        var files = new FolderChanges(old, rerun);
        var verdicts = FolderChanges.Verdicts(old, @new).Except(files.Numbers).ToList();
        if (mayBeChance)
            Notes.AddRange(verdicts.Select(verdict => $"A borderline verdict moved by chance. {verdict}."));
        else
            Changes.InsertRange(0, verdicts);
        Add(files, "From the base's graphs and trials");
    }

    private void Add(FolderChanges files, string how)
    {
        Changes.AddRange(files.Numbers);
        if (strict)
            Changes.AddRange(files.Wording);
        else if (files is { Wording: [var first, ..], Numbers: [] })
            Notes.Add($"The wording or look of {files.Wording.Count.WithNoun("file")} differs, such as {first}. "
                + "--strict fails on that.");
        if (files.Additions is [var added, ..])
            Notes.Add($"There are additions in {files.Additions.Count.WithNoun("file")}, such as {added}.");
        else if (files is { Numbers: [], Wording: [] })
            Notes.Add($"{how}, all {files.Compared.WithNoun("file")} are the same.");
    }

    // What the comparison with the base leaves out must be right in itself.
    private IEnumerable<Change> Damage(Study study)
    {
        if (StoredRun.FindDamage(@new.Folder, @new.Manifest) is { } damaged)
            yield return new("Files that do not match the manifest", damaged);
        foreach (string unlisted in @new.Paths().Except([Manifest.FileName, .. @new.Manifest.Files.Keys]))
            yield return new("Files that do not match the manifest", @new[unlisted]);
        foreach (var spec in study.Files)
        {
            string copy = @new[study.CopyPath(spec)];
            if (!File.Exists(copy) || File.ReadAllText(copy) != spec.Text)
                yield return new("Copies that are not the spec", copy);
        }
    }
}
