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
    private const int GraphsInABatch = 32, MostPrintedNotes = 10;

    /// <summary>A shard reads a file of many graphs twice, so that it never holds the other shards' graphs.</summary>
    public bool IsForShard { get; init; }

    public LoadedSamples Load(IEnumerable<SampleSpec> samples)
    {
        // Listing comes first, so that a missing file or a glob without a match is reported before any work.
        data.Require(samples.SelectMany(sample => sample.DataFiles));
        var batches = new List<Batch>();
        foreach (var sample in samples)
            batches.AddRange(sample.Graphs.SelectMany(Readers).Select(read => new Batch(sample.Id, read)));
        parallel.ForEach(batches, batch => batch.Fill(batch));

        var graphs = batches.GroupBy(batch => batch.Sample)
            .ToDictionary(sample => sample.Key, sample => sample.SelectMany(batch => batch.Graphs).ToArray());
        List<InputFile> files = [.. batches.SelectMany(batch => batch.Files)];
        PrintNotes(files);
        return new(graphs, files);
    }

    private static void PrintNotes(List<InputFile> files)
    {
        var notes = files.SelectMany(file => file.Notes.Select(note => $"{file.Name}: {note}")).Distinct().ToList();
        foreach (string note in notes.Take(MostPrintedNotes))
            Terminal.Note($"note: {note}");
        if (notes.Count > MostPrintedNotes)
            Terminal.Note($"note: manifest.json will have all {notes.Count.Grouped()} notes on how files were read");
    }

    private IEnumerable<Action<Batch>> Readers(GraphsSpec graphs) => graphs switch
    {
        FamilySpec spec => Generators(spec),
        FilesSpec spec => FileGlob.Matches(spec).Select(name => (Action<Batch>)(batch => ReadFile(spec, name, batch))),
        _ => DataReaders(graphs.DataFiles),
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

    // Each archive is unpacked once.
    private IEnumerable<Action<Batch>> DataReaders(IReadOnlyList<DataFile> files) => files
        .GroupBy(file => file.Entry)
        .SelectMany(members => members.Chunk(members.Key.Archive is null ? 1 : members.Count()))
        .Select(members => (Action<Batch>)(batch => ReadMembers(members, batch)));

    private void ReadFile(FilesSpec spec, string name, Batch batch)
    {
        string path = spec.File.Beside(name);
        var file = new InputFile(name) { Folder = spec.File.Folder, Sha256 = Checksum.Sha256OfFile(path) };
        batch.Files.Add(file);
        batch.Graphs.AddRange(GraphsAt(path, spec, file));
    }

    private void ReadMembers(DataFile[] members, Batch batch)
    {
        var spec = members[0].Entry;
        var unpacked = new Lazy<Dictionary<string, byte[]>>(() => data.Unpack(spec));
        foreach (var member in members)
        {
            var file = new InputFile(member.Name) { Sha256 = member.Sha256 };
            IEnumerable<SampleGraph> graphs;
            if (data.Find(member.Name, member.Sha256) is { } path)
                graphs = GraphsAt(path, spec, file);
            else if (unpacked.Value.TryGetValue(member.Name, out byte[]? bytes))
                graphs = GraphsIn(bytes, spec, file);
            else
            {
                var standIn = spec.StandIn ?? throw spec.Fault("members", $"{spec.Archive} holds no '{member.Name}'");
                batch.Graphs.Add(SampleGraph.StandIn(standIn, member.Number, graphSeed));
                continue;
            }
            batch.Files.Add(file);
            batch.Graphs.AddRange(graphs.Select(graph => WithKnownOptimum(graph, spec)));
        }
    }

    private static SampleGraph WithKnownOptimum(SampleGraph graph, DataFilesSpec spec)
    {
        if (spec.Optimum is not int planted)
            return graph with { HasStatedOptimum = spec.StatedSizes?.Find(graph.Facts.Name) is { IsOptimum: true } };
        var optimum = OptimumBounds.Exactly(planted, OptimumSource.Planted);
        return graph with { Facts = graph.Facts with { Optimum = optimum } };
    }

    /// <summary>These let go of their graphs, which the file can give again.</summary>
    private IEnumerable<SampleGraph> GraphsAt(string path, ReadingSpec spec, InputFile file)
    {
        var planned = new PlannedFile(path, spec.ReadOptions());
        foreach (var document in GraphReader.Read(path, spec.ReadOptions()))
        {
            var graph = GraphOf(document, spec, file);
            var fingerprint = graph.Fingerprint;
            // Outside a shard, a file's many graphs stay in memory, since getting one back means reading the others.
            if (document.Position == 0)
                graph = graph with
                {
                    Build = () => planned.Reread(fingerprint),
                    Document = graph.Document is null ? null : () => planned.RereadDocument(fingerprint),
                };
            else if (IsForShard)
                graph = graph with { Build = () => planned.Reread(fingerprint), SharedFile = planned };
            yield return graph;
        }
    }

    private static IEnumerable<SampleGraph> GraphsIn(byte[] bytes, ReadingSpec spec, InputFile file) =>
        GraphReader.Read(new MemoryStream(bytes), file.Name, spec.ReadOptions())
            .Select(document => GraphOf(document, spec, file));

    private static SampleGraph GraphOf(GraphDocument document, ReadingSpec spec, InputFile file)
    {
        if (document.Position > SampleSpec.MaxGraphs)
            throw spec.Fault("files", $"'{file.Name}' has more than {SampleSpec.MaxGraphs.Grouped()} graphs");
        file.TakeNotesOf(document);
        return SampleGraph.From(document, file.Name);
    }

    /// <summary>The graphs that one thread loads in one go.</summary>
    private sealed record Batch(string Sample, Action<Batch> Fill)
    {
        public List<SampleGraph> Graphs { get; } = [];

        public List<InputFile> Files { get; } = [];
    }
}
