using VcRepro.Engine;
using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Diff;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Regress;

/// <summary>Runs the study at a base commit and in the working tree, which this very build stands for.</summary>
/// <param name="options">What both runs get.</param>
/// <param name="strict">Whether smaller covers, and other wording or pictures, are failures too.</param>
/// <param name="full">Whether to run every trial, even when a few already show a change.</param>
internal sealed class RegressWorkflow(RunOptions options, bool strict, bool full)
{
    private const string NewFolder = "reports/regress/new";

    /// <param name="revision">The base, or null for the default.</param>
    /// <param name="arguments">The options, as the user wrote them.</param>
    public Regression Execute(string? revision, string[] arguments)
    {
        if (!File.Exists(CheckedKernels.FileName) || !IsBuiltHere())
            throw new InputException("regress works on a clone; run 'dotnet cake --target=Regress' at the top of one");
        var repository = new Repository(".");
        string commit = repository.BaseCommit(revision);
        Terminal.Note($"Comparing the working tree with {commit[..12]}.");
        BaseRun.Ensure(repository, commit, options with { Reuse = ReusableBy(BaseRun.Folder) }, arguments);
        var old = ComparedRun.Read(BaseRun.Folder);

        var record = CheckedKernels.OfThisBuild;
        var editedKernels = AlgorithmRegistry.WithKernels
            .Where(algorithm => record.Present(algorithm).Kernels != record.Accepted(algorithm)?.Kernels).ToList();
        string[] kernels = [.. editedKernels.Select(algorithm => algorithm.Id)];
        string[] readable = [.. old.Rows.Select(row => row.Algorithm).Distinct().Where(NeedsItsReadableVersion)];
        var looks = Look.Plan(old.Manifest.Settings.Trials, readable, kernels, mayStopEarly: !full);

        var (look, regression) = FirstToFail(looks, old, readable);
        if (readable.Except(look.UncheckedKernels).ToList() is [_, ..] slow)
            regression.Notes.Add($"{string.Join(", ", slow)} ran the slower, readable version.");
        if (look.FewTrials is int few)
            regression.Notes.Add($"The change was clear after {few.WithNoun("trial")} a graph, so nothing else was "
                + "compared. --full goes on to every trial, and says which verdicts moved.");
        else if (editedKernels is not [])
            CheckKernels(editedKernels, regression);
        if (old.Rows.Any(row => row.Graph.StandIn))
            regression.Notes.Add("Generated graphs stood in for data files that are missing.");
        regression.Notes.Add($"The base is the commit {commit[..12]}. Both runs are in reports/regress/.");
        return regression;
    }

    // The study's graphs do not reach every kernel, and its results do not show which vertices were covered.
    private static void CheckKernels(List<Algorithm> edited, Regression regression)
    {
        foreach (var (id, how) in KernelCheck.Disagreements(edited))
            regression.Changes.Add(new("Kernels that disagree with the readable version", id, how));
        regression.Notes.Add($"The edited kernels of {string.Join(", ", edited)} ran, and were held against the "
            + "readable version. Other runs use them only after 'dotnet cake --target=Accept'.");
    }

    // An installed tool would compare itself with the base, and not the clone's files.
    private static bool IsBuiltHere() =>
        RunFolder.IsInside(Path.GetRelativePath(".", typeof(RegressWorkflow).Assembly.Location));

    private static bool NeedsItsReadableVersion(string id) =>
        AlgorithmRegistry.Find(id) is { } algorithm
        && (algorithm.Kernels is null || CheckedKernels.OfThisBuild.Present(algorithm).Readable
            != CheckedKernels.OfThisBuild.Accepted(algorithm)?.Readable);

    /// <summary>The first look that fails, or else the last.</summary>
    private (Look, Regression) FirstToFail(List<Look> looks, ComparedRun old, string[] readable)
    {
        foreach (var look in looks.SkipLast(1))
            if (Take(look, old, readable) is { Failed: true } regression)
                return (look, regression);
        return (looks[^1], Take(looks[^1], old, readable));
    }

    private Regression Take(Look look, ComparedRun old, string[] readable)
    {
        var request = options with
        {
            Out = NewFolder,
            Reuse = ReusableBy(NewFolder),
            Trials = look.FewTrials ?? options.Trials,
            UncheckedKernels = look.UncheckedKernels is [] ? null : look.UncheckedKernels,
        };
        RunWorkflow.Execute(request, isQuiet: true);
        var @new = ComparedRun.Read(NewFolder);
        if (look.FewTrials is not null)
            return new(Only(readable, old), Only(readable, @new), look.FalseAlarmRate, strict);

        var regression = new Regression(old, @new, look.FalseAlarmRate, strict);
        regression.CompareOutputs(Study.Load(Study.PaperPath));
        return regression;
    }

    private static ComparedRun Only(string[] algorithms, ComparedRun run) =>
        run with { Rows = run.Rows.FindAll(row => algorithms.Contains(row.Algorithm)) };

    // Work is stored under the code that did it, so any earlier run can lend what an edit does not reach.
    private List<string> ReusableBy(string folder)
    {
        string[] runs = [BaseRun.Folder, NewFolder, $"reports/{options.Profile}"];
        return [.. options.Reuse, .. runs.Except([folder]).Where(run => Directory.Exists(RunFolder.WorkFolder(run)))];
    }
}
