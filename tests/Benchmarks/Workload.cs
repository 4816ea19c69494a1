using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Benchmarks;

/// <summary>The paper's five samples, as the tool itself loads them.</summary>
internal static class Workload
{
    // Graphs of one law cost about the same, so every so many stand for the rest. These strides hit every law equally.
    private static readonly Dictionary<string, int> Strides = new()
    {
        ["erdos-renyi"] = 50,
        ["trees"] = 100,
        ["bhoslib"] = 5,
        ["regular"] = 1,
        ["traps-with-paths"] = 1,
    };

    private static readonly Lazy<LoadedSamples> Loaded =
        new(() => Load(Study.Samples.Where(sample => Strides.ContainsKey(sample.Id))));

    public static string Data { get; set; }

    public static Study Study { get; } = Study.Load(Study.PaperPath);

    public static IEnumerable<string> Samples => Strides.Keys;

    public static SampleGraph[] Whole(string sample) => Loaded.Value.Graphs[sample];

    public static Graph[] Representatives(string sample) =>
        [.. Whole(sample).Where((_, i) => i % Strides[sample] == 0).Select(instance => instance.Build())];

    public static LoadedSamples Load(IEnumerable<SampleSpec> samples) =>
        new SampleLoader(DataFolder.ToRead(Data), Study.Root.GraphSeed, new())
            .Load(samples);
}
