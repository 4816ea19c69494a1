using System.Collections.Concurrent;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Threads;

namespace VcRepro.Pipeline.Planning;

/// <summary>The graphs of each sample, and the SHA-256 of each file that they came from.</summary>
internal sealed record LoadedSamples(
    IReadOnlyDictionary<string, SampleGraph[]> Graphs, IReadOnlyDictionary<string, string> Checksums);

/// <summary>Generates and reads the graphs that sample specs describe.</summary>
internal sealed class SampleLoader(DataFolder data, ulong graphSeed, ParallelOptions parallel)
{
    private readonly ConcurrentDictionary<string, string> checksums = [];

    public LoadedSamples Load(IEnumerable<SampleSpec> samples)
    {
        // Listing comes first, so that a glob without a match is reported before any work.
        var sources = (
            from sample in samples
            from load in sample.Graphs.SelectMany(Sources)
            select (Sample: sample.Id, Load: load)).ToList();
        var loaded = new List<SampleGraph>[sources.Count];
        parallel.ForEach(sources.Index(), source => loaded[source.Index] = [.. source.Item.Load()]);
        var bySample = sources.Zip(loaded).GroupBy(pair => pair.First.Sample, pair => pair.Second);
        var graphs = bySample.ToDictionary(sample => sample.Key, sample => sample.SelectMany(list => list).ToArray());
        return new(graphs, checksums);
    }

    private IEnumerable<Func<IEnumerable<SampleGraph>>> Sources(GraphsSpec graphs) => graphs switch
    {
        FamilySpec spec =>
            from arguments in spec.Combinations()
            from number in Enumerable.Range(1, spec.Count)
            select Later(() => [SampleGraph.From(spec.Generator, arguments, number, graphSeed)]),
        FilesSpec spec => FileGlob.Matches(spec).Select(name => Later(() => ReadFile(spec, name))),
        ArchiveSpec spec => [() => ReadArchive(spec)],
        _ => throw new ArgumentOutOfRangeException(nameof(graphs)),
    };

    private static Func<IEnumerable<SampleGraph>> Later(Func<IEnumerable<SampleGraph>> load) => load;

    private IEnumerable<SampleGraph> ReadFile(FilesSpec spec, string name)
    {
        string path = spec.File.Beside(name);
        checksums[name] = Checksum.Sha256OfFile(path);
        foreach (var document in GraphReader.Read(path, spec.ReadOptions()))
        {
            if (document.Position > SampleSpec.MaxGraphs)
                throw spec.Fault("files", $"'{name}' has more than {SampleSpec.MaxGraphs.Grouped()} graphs");
            foreach (string note in document.Position <= 1 ? document.Notes : [])
                Terminal.Note($"note: {name}: {note}");
            yield return SampleGraph.From(document, name);
        }
    }

    private IEnumerable<SampleGraph> ReadArchive(ArchiveSpec spec)
    {
        var found = data.Read(spec);
        foreach (var (i, (name, sha256)) in spec.Members.Index())
            if (found.TryGetValue(name, out byte[]? bytes))
            {
                checksums[name] = sha256;
                var instance = SampleGraph.From(GraphReader.Read(new MemoryStream(bytes), name).First(), name);
                var optimum = OptimumBounds.Exactly(spec.Optimum, OptimumSource.Planted);
                yield return instance with { Facts = instance.Facts with { Optimum = optimum } };
            }
            else
                yield return SampleGraph.StandIn(spec.StandIn, i + 1, graphSeed);
    }
}
