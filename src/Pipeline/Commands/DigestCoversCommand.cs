using System.CommandLine;
using VcRepro.Pipeline.Regress;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Threads;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class DigestCoversCommand
{
    public static Command Create()
    {
        var study = new StudyOptions();
        return Cli.Command(
            SeededCovers.Command, "Prints digests of seeded covers of the paper's graphs, for 'regress' to compare.",
            "--only table-1", [.. study.All], parsed => Execute(study.Read(parsed)));
    }

    private static int Execute(RunOptions options)
    {
        using var interrupt = new Interrupt();
        var parallel = interrupt.Parallel(options.Threads);
        var planned = RunWorkflow.Plan(Study.Load(Study.PaperPath), options, parallel);
        Console.Out.Write(SeededCovers.Of(planned.Plan, parallel));
        return ExitCode.Fine;
    }
}
