using VcRepro.Engine;
using VcRepro.Pipeline.Diff;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Regress;

/// <summary>A run folder, read back.</summary>
internal sealed record ComparedRun(string Folder, Manifest Manifest, List<Result> Rows)
{
    public static ComparedRun Read(string folder) => new(
        folder,
        Manifest.TryRead(folder) ?? throw new InputException($"{folder} has no {Manifest.FileName}"),
        StoredRun.ReadResults(folder));

    /// <summary>Each verdict, by the number or claim that it is about.</summary>
    public Dictionary<string, string> Verdicts()
    {
        string path = Path.Combine(Folder, VerdictsCsv.FileName);
        var rows = File.Exists(path) ? Csv.ReadFile(path, "id", "sample", "algorithm", "statistic", "verdict") : [];
        return rows.ToDictionary(row => string.Join(' ', row.Cells[..4].Except([""])), row => row["verdict"]);
    }
}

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

    /// <summary>Goes on to the verdicts, tables and figures, which only a run of the full count can show.</summary>
    public void CompareOutputs(Study study)
    {
        bool hasTheBasesRows = Changes is [] && Diff.NewFailures is [];
        Changes.AddRange(RowChanges.OfTrialCounts(old.Rows, @new.Rows));

        var replayed = RowChanges.WithOldTrials(old.Rows, @new.Rows);
        bool gainedGraphs = replayed.Count < @new.Rows.Count;
        bool onlyChanceDiffers = hasTheBasesRows && !gainedGraphs && !Diff.AnythingMoved;
        var verdicts = ChangedVerdicts().ToList();
        if (hasTheBasesRows)
            Replay(study, replayed);
        else
            Notes.Add("Tables and figures were not compared, since the rows that they are made of changed.");

        // If a rule or a published value had moved a verdict, the replay would have shown it.
        if (onlyChanceDiffers && !Changes.Any(change => change.Name is VerdictsCsv.FileName))
            Notes.AddRange(verdicts.Select(verdict => $"A borderline verdict moved by chance. {verdict}."));
        else
            Changes.InsertRange(0, verdicts);
        if (gainedGraphs)
            Notes.Add("Some samples gained graphs. Their tables and figures were compared on the base's graphs.");
    }

    private IEnumerable<Change> ChangedVerdicts()
    {
        var verdicts = @new.Verdicts();
        foreach (var (name, was) in old.Verdicts())
            if (verdicts.GetValueOrDefault(name, "missing") is var now && now != was)
                yield return new("Verdicts that changed", name, $"was {was}, is {now}");
    }

    private void Replay(Study study, List<Result> rows)
    {
        // The report says where its trials came from, and these are the base's.
        var manifest = @new.Manifest with
        {
            Version = old.Manifest.Version,
            Commit = old.Manifest.Commit,
            Command = old.Manifest.Command,
            Settings = old.Manifest.Settings,
        };
        var replay = new FinishedRun(study, manifest, rows, Rows: [], SavedGraphs: []);
        var outputs = new OutputChanges(old.Folder, old.Manifest, replay);
        Changes.AddRange(outputs.Numbers);
        if (strict)
            Changes.AddRange(outputs.Wording);
        else if (outputs.Wording is [var first, ..] && outputs.Numbers is [])
            Notes.Add($"The wording or look of {outputs.Wording.Count.WithNoun("file")} differs, such as {first}. "
                + "--strict fails on that.");
        if (outputs.Grown is [var grown, ..])
            Notes.Add($"There are additions in {outputs.Grown.Count.WithNoun("file")}, such as {grown}. "
                + "The pages that show them were not compared.");
        else if (outputs is { Numbers: [], Wording: [] })
            Notes.Add($"From the base's trials, all {outputs.Compared.WithNoun("output file")} come out the same.");
    }
}
