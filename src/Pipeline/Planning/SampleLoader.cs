using VcRepro.Engine.Formats;
using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Threads;

namespace VcRepro.Pipeline.Planning;

/// <summary>The graphs of each sample, and the files that they came from.</summary>
internal sealed record LoadedSamples(IReadOnlyDictionary<string, SampleGraph[]> Graphs, IReadOnlyList<InputFile> Files);

/// <summary>Generates and reads the graphs that sample specs describe.</summary>
internal sealed class SampleLoader(DataFolder data, ulong graphSeed, ParallelOptions parallel)
{
    private const int GraphsInABatch = 32;

    /// <summary>A shard reads a file of many graphs twice, so that it never holds the other shards' graphs.</summary>
    public bool IsForShard { get; init; }

    public LoadedSamples Load(IEnumerable<SampleSpec> samples)
    {
        // Listing comes first, so that a glob without a match is reported before any work.
        var batches = new List<Batch>();
        foreach (var sample in samples)
            batches.AddRange(sample.Graphs.SelectMany(Readers).Select(read => new Batch(sample.Id, read)));
        parallel.ForEach(batches, batch => batch.Fill(batch));

        var graphs = batches.GroupBy(batch => batch.Sample)
            .ToDictionary(sample => sample.Key, sample => sample.SelectMany(batch => batch.Graphs).ToArray());
        List<InputFile> files = [.. batches.SelectMany(batch => batch.Files)];
        var notes = files.SelectMany(file => file.Notes.Select(note => $"{file.Name}: {note}"));
        foreach (string note in notes.Distinct())
            Terminal.Note($"note: {note}");
        return new(graphs, files);
    }

    private IEnumerable<Action<Batch>> Readers(GraphsSpec graphs) => graphs switch
    {
        FamilySpec spec => Generators(spec),
        FilesSpec spec => FileGlob.Matches(spec).Select(name => (Action<Batch>)(batch => ReadFile(spec, name, batch))),
        ArchiveSpec spec => [batch => ReadArchive(spec, batch)],
        _ => throw new ArgumentOutOfRangeException(nameof(graphs)),
    };

    private IEnumerable<Action<Batch>> Generators(FamilySpec spec)
    {
        foreach (var arguments in spec.Combinations())
        {
            var numbered = SampleGraph.Series(spec.Generator, arguments, graphSeed);
            foreach (int[] numbers in Enumerable.Range(1, spec.Count).Chunk(GraphsInABatch))
                yield return batch => batch.Graphs.AddRange(numbers.Select(numbered));
        }
    }

    private void ReadFile(FilesSpec spec, string name, Batch batch)
    {
        string path = spec.File.Beside(name);
        var file = new InputFile(name) { Folder = spec.File.Folder, Sha256 = Checksum.Sha256OfFile(path) };
        batch.Files.Add(file);
        var planned = new PlannedFile(path, spec.ReadOptions());
        foreach (var document in GraphReader.Read(path, spec.ReadOptions()))
        {
            if (document.Position > SampleSpec.MaxGraphs)
                throw spec.Fault("files", $"'{name}' has more than {SampleSpec.MaxGraphs.Grouped()} graphs");
            file.TakeNotesOf(document);
            var graph = SampleGraph.From(document, name);
            var fingerprint = graph.Fingerprint;
            // Outside a shard, a file's many graphs stay in memory, since getting one back means reading the others.
            if (document.Position == 0)
                graph = graph with { Build = () => planned.Reread(fingerprint) };
            else if (IsForShard)
                graph = graph with { Build = () => planned.Reread(fingerprint), SharedFile = planned };
            batch.Graphs.Add(graph);
        }
    }

    private void ReadArchive(ArchiveSpec spec, Batch batch)
    {
        var found = data.Read(spec);
        foreach (var (i, (name, sha256)) in spec.Members.Index())
        {
            if (!found.TryGetValue(name, out byte[]? bytes))
            {
                batch.Graphs.Add(SampleGraph.StandIn(spec.StandIn, i + 1, graphSeed));
                continue;
            }
            var document = GraphReader.Read(new MemoryStream(bytes), name).First();
            var file = new InputFile(name) { Sha256 = sha256 };
            file.TakeNotesOf(document);
            batch.Files.Add(file);
            var graph = SampleGraph.From(document, name);
            var optimum = OptimumBounds.Exactly(spec.Optimum, OptimumSource.Planted);
            batch.Graphs.Add(graph with { Facts = graph.Facts with { Optimum = optimum } });
        }
    }

    /// <summary>The graphs that one thread loads in one go.</summary>
    private sealed record Batch(string Sample, Action<Batch> Fill)
    {
        public List<SampleGraph> Graphs { get; } = [];

        public List<InputFile> Files { get; } = [];
    }
}
