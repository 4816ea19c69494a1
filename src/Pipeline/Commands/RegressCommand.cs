using System.CommandLine;
using VcRepro.Engine;
using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Regress;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class RegressCommand
{
    public static Command Create()
    {
        var study = new StudyOptions();
        var revision = new Option<string>("--base")
        {
            Description = "The revision to compare with. Default: where this branch left the main one.",
            HelpName = "REV",
        };
        var strict = new Option<bool>("--strict")
        {
            Description = "Fail on smaller covers, other wording and other pictures too.",
        };
        var full = new Option<bool>("--full") { Description = "Run every trial, even when a few show a change." };
        var all = new Option<bool>("--all") { Description = "List every comparison and change, not only the first." };
        var markdown = new Option<string>("--markdown") { Description = "Also write the findings to this file." };
        return Cli.Command(
            "regress", "In a clone, fails unless the paper's study comes out as at a base commit.", "--base main",
            [.. study.All, revision, strict, full, all, markdown], Execute);

        int Execute(ParseResult parsed)
        {
            var options = study.Read(parsed);
            var baseRun = RunBase(parsed.GetValue(revision), options, study.AsWritten(parsed));
            var workflow = new RegressWorkflow(baseRun, options, parsed.GetValue(strict), parsed.GetValue(full));
            Regression regression;
            try
            {
                regression = workflow.Execute();
            }
            catch (Exception crash) when (Cli.IsCrash(crash))
            {
                // The code is the user's own edit, so the trace is of use.
                Console.WriteLine($"{crash}\n\nFailed. The working tree's run crashed, and the base's did not.");
                return ExitCode.CheckFailed;
            }
            Console.Out.Write($"\n{regression.ToText(parsed.GetValue(all))}");
            if (parsed.GetValue(markdown) is { } file)
                File.WriteAllText(file, regression.ToMarkdown(parsed.GetValue(all)));
            if (regression is { Failed: false, Diff.Comparisons: [] })
                throw new InputException("the study ran no trials, so nothing was compared");
            return regression.Failed ? ExitCode.CheckFailed : ExitCode.Fine;
        }
    }

    private static BaseRun RunBase(string? revision, RunOptions options, string[] arguments)
    {
        // An installed tool would compare itself with the base, and not the clone's files.
        bool isBuiltHere = RunFolder.IsInside(Path.GetRelativePath(".", typeof(RegressCommand).Assembly.Location));
        if (!isBuiltHere || !File.Exists(CheckedKernels.FileName))
            throw new InputException("regress works on a clone; run 'dotnet cake --target=Regress' at the top of one");
        var repository = new Repository(".");
        string commit = repository.BaseCommit(revision);
        Terminal.Note($"Comparing the working tree with {commit[..12]}.");
        return BaseRun.Ensure(repository, commit, options, arguments);
    }
}
