using System.CommandLine;
using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Diff;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class CheckKernelsCommand
{
    public static Command Create()
    {
        var accept = new Option<string>("--accept")
        {
            Description = "Compare the edited ones, and if they all agree, record that in this file.",
            HelpName = "FILE",
        };
        return Cli.Command(
            "check-kernels", "Fails if an algorithm or its fast kernels were edited since the two were last compared.",
            $"--accept {CheckedKernels.FileName}", [accept], parsed => Execute(parsed.GetValue(accept)));
    }

    private static int Execute(string? acceptInto)
    {
        var edited = AlgorithmRegistry.WithUncheckedKernels.ToList();
        return acceptInto is null ? Refuse(edited) : Accept(edited, acceptInto);
    }

    private static int Refuse(List<Algorithm> edited)
    {
        if (edited is [])
            return ExitCode.Fine;
        Terminal.Error($"the kernels of {string.Join(", ", edited)} are unchecked, since the code was edited; "
            + "'dotnet cake --target=Accept' checks them");
        return ExitCode.CheckFailed;
    }

    private static int Accept(List<Algorithm> edited, string file)
    {
        var disagreements = KernelCheck.Disagreements(edited).ToList();
        foreach (var (id, how) in disagreements)
            Terminal.Error($"the kernels of {id} disagree with its readable version: {how}");
        if (disagreements.Count > 0)
        {
            Terminal.Note("Nothing was accepted. Change the kernels to match, or take 'Kernels' out of the "
                + "algorithm's entry in AlgorithmRegistry.cs.");
            return ExitCode.CheckFailed;
        }
        var lines = AlgorithmRegistry.WithKernels.Select(CheckedKernels.Line);
        File.WriteAllText(file, $"{string.Join('\n', lines)}\n");
        if (edited is not [])
            Console.WriteLine($"The kernels of {string.Join(", ", edited)} agree, and serve from the next build.");
        return ExitCode.Fine;
    }
}
