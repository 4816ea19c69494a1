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
            Description = "Compare those that changed, and if they all agree, record that in this file.",
            HelpName = "FILE",
        };
        return Cli.Command(
            "check-kernels", "Fails if an algorithm or its fast kernels behave otherwise than when last compared.",
            $"--accept {CheckedKernels.FileName}", [accept], parsed => Execute(parsed.GetValue(accept)));
    }

    // The probes always run here, so this also checks the machine.
    private static int Execute(string? acceptInto)
    {
        var record = CheckedKernels.OfThisBuild;
        var present = AlgorithmRegistry.WithKernels.ToDictionary(algorithm => algorithm, Probes.Run);
        var changed = present.Keys.Where(algorithm => present[algorithm] != record.Accepted(algorithm)).ToList();
        if (acceptInto is null)
            return Refuse(changed);
        if (!AllAgree(changed))
            return ExitCode.CheckFailed;

        var lines = AlgorithmRegistry.WithKernels.Select(algorithm => record.Line(algorithm, present[algorithm]));
        File.WriteAllText(acceptInto, string.Concat(lines));
        if (changed is not [])
            Console.WriteLine($"The kernels of {string.Join(", ", changed)} agree, and serve from the next build.");
        return ExitCode.Fine;
    }

    private static int Refuse(List<Algorithm> changed)
    {
        if (changed is [])
            return ExitCode.Fine;
        Terminal.Error($"the kernels of {string.Join(", ", changed)} are unchecked, since they or the readable version "
            + "give other covers than before; 'dotnet cake --target=Accept' checks them");
        return ExitCode.CheckFailed;
    }

    private static bool AllAgree(List<Algorithm> changed)
    {
        var disagreements = KernelCheck.Disagreements(changed).ToList();
        foreach (var (id, how) in disagreements)
            Terminal.Error($"the kernels of {id} disagree with its readable version: {how}");
        if (disagreements is not [])
            Terminal.Note("Nothing was accepted. Change the kernels to match, or take 'Kernels' out of the "
                + "algorithm's entry in AlgorithmRegistry.cs.");
        return disagreements is [];
    }
}
