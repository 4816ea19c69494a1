using VcRepro.Engine.Algorithms;

namespace VcRepro.Engine.Tests.Kernels.Pins;

/// <summary>Fails on a stale pin. With VCREPRO_ACCEPT=1 it renews the pin instead, if the pair still agrees.</summary>
[Category("KernelPins"), Parallelizable(ParallelScope.Children)]
internal sealed class KernelPinTests
{
    private static readonly string PinPath = TestPaths.Repo(KernelPair.PinFile);
    private static readonly Lock Writing = new();

    [TestCaseSource(typeof(AlgorithmRegistry), nameof(AlgorithmRegistry.KernelPairs))]
    public void The_source_is_the_one_that_was_compared(KernelPair pair)
    {
        string id = pair.Readable.Id;
        string pin = pair.Pin(SourceReach.Of(pair.Registration), EmbeddedFiles.Read);
        if (KernelPair.CodeLines(EmbeddedFiles.Read(KernelPair.PinFile)).Contains(pin))
            return;
        string remedy = "If they are meant to differ, edit the kernels to match, or register the algorithm without "
            + "WithKernels in AlgorithmRegistry.cs.";
        if (Environment.GetEnvironmentVariable("VCREPRO_ACCEPT") != "1")
            Assert.Fail(
                $"{id}, its kernels or a helper of theirs was edited, so runs use its slower, readable version. Run "
                + $"`dotnet cake --target=Accept` to compare the two and restore the kernels if they agree. {remedy}");

        string disagreement = KernelComparison.Disagreements(pair, KernelComparison.Graphs).FirstOrDefault();
        if (disagreement is null)
            Save(id, pin);

        // The error stream is the one that `dotnet test` shows for a test that passes.
        TestContext.Error.WriteLine(disagreement is null
            ? $"{id}: its kernels agree with the readable version, and serve again from the next build."
            : $"{id}: its kernels DISAGREE with the readable version, and stay off: {disagreement}. {remedy}");
    }

    private static void Save(string id, string pin)
    {
        lock (Writing)
        {
            var pins = new Dictionary<string, string>();
            foreach (string line in File.ReadLines(PinPath))
                pins[line.Split(' ')[0]] = line;
            pins[id] = pin;
            var ids = AlgorithmRegistry.KernelPairs.Select(pair => pair.Readable.Id).Where(pins.ContainsKey);
            File.WriteAllText(PinPath, string.Concat(ids.Select(pinned => pins[pinned] + '\n')));
        }
    }
}
