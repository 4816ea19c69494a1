using VcRepro.Engine;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Graphs;

namespace VcRepro.Pipeline.Planning;

/// <summary>Gets back the graphs of a file that planning has read and let go of.</summary>
internal sealed class SecondReading
{
    private readonly string path;
    private readonly ReadOptions options;
    private readonly Lazy<Dictionary<UInt128, Graph>> kept;

    /// <param name="path">The file.</param>
    /// <param name="options">How it was read.</param>
    /// <param name="wanted">By the time of its first call, all that <see cref="OneOfMany"/> will be asked for.</param>
    public SecondReading(string path, ReadOptions options, IReadOnlySet<UInt128> wanted)
    {
        this.path = path;
        this.options = options;
        kept = new(() => Graphs()
            .Where(graph => wanted.Contains(graph.Fingerprint))
            .DistinctBy(graph => graph.Fingerprint)
            .ToDictionary(graph => graph.Fingerprint));
    }

    public Graph OnlyGraph(UInt128 fingerprint)
    {
        var graph = Graphs().First();
        return graph.Fingerprint == fingerprint ? graph : throw Changed();
    }

    public Graph OneOfMany(UInt128 fingerprint) => kept.Value.GetValueOrDefault(fingerprint) ?? throw Changed();

    private IEnumerable<Graph> Graphs() =>
        GraphReader.Read(path, options).Select(document => document.WithoutLoopedVertices().Graph);

    private InputException Changed() =>
        new($"{path} changed during the run; the same command carries on with the new file");
}
