using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Golden;

public class InstructionSetTests
{
    [TestCase("DOTNET_EnableAVX512", 256)]
    [TestCase("DOTNET_EnableAVX2", 128)]
    [TestCase("DOTNET_EnableHWIntrinsic", 0)]
    public void Every_kernel_gives_the_same_bits_without_an_instruction_set(string runtimeSwitch, int widestVector)
    {
        using var folder = new TempFolder();
        var withKernels = AlgorithmRegistry.WithKernels;
        string spec = AlgorithmSnapshotTests.Spec + $"trials: 600\nalgorithms: [{string.Join(", ", withKernels)}]\n";
        Assert.That(spec, Does.Contain("LR-weak"));
        folder.Write("study.yaml", spec);
        var start = Tool.StartInfo(folder.Root, "run", "study.yaml", "--shard", "0/1", "--out", "out");
        start.Environment[runtimeSwitch] = "0";

        Assert.That(Tool.Run(start).ExitCode, Is.Zero);
        Assert.That(
            folder.Read("out/results.csv"),
            Is.EqualTo(ResultsCsv.Write(Studies.Run(Studies.Parse(spec)).Results)));
        int used = int.Parse(Manifest.TryRead(folder["out"]).Machine.Split("-bit")[0].Split(' ')[^1], null);
        Assert.That(used, Is.LessThanOrEqualTo(widestVector), "The runtime ignored the switch.");
    }
}
