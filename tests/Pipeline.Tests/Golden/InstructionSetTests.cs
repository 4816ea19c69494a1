using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Golden;

[Category("Slow")]
public class InstructionSetTests
{
    [Test]
    public void The_study_for_other_platforms_reaches_every_kernel()
    {
        var study = Study.Load(TestPaths.Repo(".ci", "platforms.yaml"));
        var graphs = Studies.Load(study.Samples).Graphs.Values.SelectMany(sample => sample);
        var reached = graphs.SelectMany(_ => study.Algorithms, (graph, id) =>
        {
            using var kernel = AlgorithmRegistry.Get(id).Kernels(graph.Build());
            return (id, kernel?.GetType());
        });
        Assert.That(KernelCase.All.Select(kernel => (kernel.Forced.Id, kernel.Type)).Except(reached), Is.Empty);
    }

    [TestCase("DOTNET_EnableAVX512", 256)]
    [TestCase("DOTNET_EnableAVX2", 128)]
    [TestCase("DOTNET_EnableAVX", 128)]
    [TestCase("DOTNET_EnableHWIntrinsic", 0)]
    public void Every_kernel_gives_the_same_bits_without_an_instruction_set(string runtimeSwitch, int widestVector)
    {
        using var folder = new TempFolder();
        ToolResult Run(params string[] arguments)
        {
            var start = Tool.StartInfo(folder.Root, arguments);
            start.Environment[runtimeSwitch] = "0";
            return Tool.Run(start);
        }

        // This runs every kernel, even one that a study would leave out as unchecked.
        var probed = Run("check-kernels");
        Assert.That(probed.ExitCode, Is.Zero, probed.Error);

        folder.Write("study.yaml", Studies.Small);
        Assert.That(Run("run", "study.yaml", "--shard", "0/1", "--out", "out").ExitCode, Is.Zero);
        var results = Studies.Run(Studies.Parse(Studies.Small)).Results;
        Assert.That(ResultsCsv.ReadFile(folder["out/results.csv"]), Is.EqualTo(results));
        int used = int.Parse(Manifest.TryRead(folder["out"]).Machine.Split("-bit")[0].Split(' ')[^1], null);
        Assert.That(used, Is.LessThanOrEqualTo(widestVector), "The runtime ignored the switch.");
    }
}
