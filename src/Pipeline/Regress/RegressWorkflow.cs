using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Diff;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Threads;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Regress;

/// <summary>Holds the working tree, which this very build stands for, against the base.</summary>
/// <param name="baseRun">What the base gave.</param>
/// <param name="options">What both runs get.</param>
/// <param name="strict">Whether smaller covers, and other wording or pictures, are failures too.</param>
/// <param name="full">Whether to run every trial, even when a few already show a change.</param>
internal sealed class RegressWorkflow(BaseRun baseRun, RunOptions options, bool strict, bool full)
{
    private static readonly CheckedKernels Record = CheckedKernels.OfThisBuild;

    private readonly ComparedRun old = ComparedRun.Read(baseRun.Folders.Base);
    private readonly RegressFolders folders = baseRun.Folders;

    public Regression Execute()
    {
        var study = Study.Load(options.Spec ?? Study.PaperPath);
        var editedKernels = AlgorithmRegistry.WithKernels.Where(HasEditedKernels).ToList();
        string[] kernels = [.. editedKernels.Select(algorithm => algorithm.Id)];
        string[] readable = [.. old.Rows.Select(row => row.Algorithm).Distinct().Where(NeedsItsReadableVersion)];
        var stages = Stage.Plan(old.Manifest.Settings.Trials, readable, kernels, mayStopEarly: !full);

        var (stage, @new, regression) = FirstToFail(stages, readable);
        if (readable.Except(stage.UncheckedKernels).ToList() is [_, ..] slow)
            regression.Notes.Add($"{string.Join(", ", slow)} ran the slower, readable version.");
        if (stage.FewTrials is int few)
            regression.Notes.Add($"The change was clear after {few.WithNoun("trial")} a graph, so nothing else was "
                + "compared. --full goes on to every trial, and says which verdicts moved.");
        else
        {
            regression.CompareFiles(study, () => Rerun.Of(old, OptionsFor(stage, folders.Rerun), folders.Rerun));
            regression.Changes.AddRange(StreamCheck.Faults());
            CompareSeededCovers(study, regression);
            CheckKernels(editedKernels, regression);
        }
        if (@new.Rows.Any(row => row.Graph.StandIn))
            regression.Notes.Add("Generated graphs stood in for data files that are missing.");
        regression.Notes.Add($"The base is the commit {baseRun.Commit[..12]}. The runs are in {folders.Root}.");
        return regression;
    }

    private static bool HasEditedKernels(Algorithm algorithm) =>
        Record.Present(algorithm).Kernels != Record.Accepted(algorithm)?.Kernels;

    private static bool NeedsItsReadableVersion(string id) =>
        AlgorithmRegistry.Find(id) is { } algorithm
        && (algorithm.Kernels is null || Record.Present(algorithm).Readable != Record.Accepted(algorithm)?.Readable);

    // The study's graphs do not reach every kernel, and its results do not show which vertices were covered.
    private static void CheckKernels(List<Algorithm> edited, Regression regression)
    {
        if (edited is [])
            return;
        foreach (var (id, how) in KernelCheck.Disagreements(edited))
            regression.Changes.Add(new("Kernels that disagree with the readable version", id, how));
        regression.Notes.Add($"The edited kernels of {string.Join(", ", edited)} were held against the readable "
            + "version. Other runs use them only after 'dotnet cake --target=Accept'.");
    }

    private static ComparedRun Only(string[] algorithms, ComparedRun run) =>
        run with { Rows = run.Rows.FindAll(row => algorithms.Contains(row.Algorithm)) };

    /// <summary>The first stage whose trials fail, or else the last.</summary>
    private (Stage, ComparedRun, Regression) FirstToFail(List<Stage> stages, string[] readable)
    {
        var stage = stages[0];
        RegressFolders.Clear(folders.New);
        RunWorkflow.Execute(OptionsFor(stage, folders.New), isQuiet: true);
        var @new = ComparedRun.Read(folders.New);
        var regression = stage.FewTrials is null
            ? new Regression(old, @new, stage.FalseAlarmRate, strict)
            : new Regression(Only(readable, old), Only(readable, @new), stage.FalseAlarmRate, strict);
        return regression.Failed || stages.Count == 1 ? (stage, @new, regression) : FirstToFail(stages[1..], readable);
    }

    private RunOptions OptionsFor(Stage stage, string folder) => options with
    {
        Out = folder,
        Reuse = folders.ReusableBy(folder, options),
        Trials = stage.FewTrials ?? options.Trials,
        UncheckedKernels = stage.UncheckedKernels is [] ? null : stage.UncheckedKernels,
    };

    private void CompareSeededCovers(Study study, Regression regression)
    {
        if (baseRun.Covers is null)
        {
            regression.Notes.Add("The base is too old to give seeded covers, so an edit to a readable version would "
                + "go unseen if it acts on no probe graph.");
            return;
        }
        using var interrupt = new Interrupt();
        var parallel = interrupt.Parallel(options.Threads);
        var plan = RunWorkflow.Plan(study, options, parallel).Plan;
        regression.Changes.AddRange(SeededCovers.MissedByProbes(baseRun.Covers, SeededCovers.Of(plan, parallel)));
    }
}
