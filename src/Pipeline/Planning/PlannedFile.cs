using VcRepro.Engine;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Graphs;

namespace VcRepro.Pipeline.Planning;

/// <summary>A file whose graphs planning has read and let go of.</summary>
internal sealed class PlannedFile(string path, ReadOptions options)
{
    public Graph Reread(UInt128 fingerprint) => Reread([fingerprint])[fingerprint];

    /// <summary>For a file of one graph.</summary>
    public GraphDocument RereadDocument(UInt128 fingerprint)
    {
        var document = GraphReader.Read(path, options).First();
        return document.WithoutLoopedVertices().Graph.Fingerprint == fingerprint ? document : throw Changed();
    }

    /// <summary>The same jobs, but those on a file of many graphs get theirs back from one reading of it.</summary>
    public static List<Job> ShareReadings(List<Job> jobs)
    {
        var readings = jobs.Where(job => job.Graph.SharedFile is not null)
            .GroupBy(job => job.Graph.SharedFile!, job => job.Graph.Fingerprint)
            .ToDictionary(file => file.Key, file => file.Key.RereadWhenNeeded([.. file]));
        return jobs.ConvertAll(job => job.Graph is { SharedFile: { } file } graph
            ? job with { Graph = graph with { Build = () => readings[file].Value[graph.Fingerprint] } }
            : job);
    }

    private Lazy<Dictionary<UInt128, Graph>> RereadWhenNeeded(HashSet<UInt128> wanted) => new(() => Reread(wanted));

    private Dictionary<UInt128, Graph> Reread(HashSet<UInt128> wanted)
    {
        var found = GraphReader.Read(path, options)
            .Select(document => document.WithoutLoopedVertices().Graph)
            .Where(graph => wanted.Contains(graph.Fingerprint))
            .DistinctBy(graph => graph.Fingerprint)
            .ToDictionary(graph => graph.Fingerprint);
        return found.Count == wanted.Count ? found : throw Changed();
    }

    private InputException Changed() =>
        new($"{path} changed during the run; the same command carries on with the new file");
}
