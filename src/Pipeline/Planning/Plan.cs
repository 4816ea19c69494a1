using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Planning;

/// <summary>All the work that a study's chosen items need.</summary>
internal sealed record Plan(
    Study Study, RunSettings Settings, IReadOnlyList<Job> Jobs, RunIdentity Identity, IReadOnlyList<InputFile> Files)
{
    /// <summary>Run every trial again, even if its result is stored.</summary>
    public bool Rerun { get; init; }

    public static Plan Make(
        Study study, RunSettings settings, Func<string, Study, RunSettings, AlgorithmRunner> runnerFor,
        Func<IEnumerable<SampleSpec>, LoadedSamples> load)
    {
        foreach (var item in study.Select(settings.Only))
            item.CheckTrials(study, settings);
        var needs = NeededAlgorithms.BySample(study, settings.Only);
        var algorithms = needs.SelectMany(ids => ids).Distinct()
            .ToDictionary(id => id, id => runnerFor(id, study, settings));
        var samples = study.Samples.Where(sample => needs.Contains(sample.Id)).ToList();
        var loaded = load(samples);
        StatedOptima.Check(samples, loaded);

        var jobs = new List<Job>();
        int rows = 0;
        foreach (var sample in samples)
        {
            AlgorithmRunner[] needed = [.. needs[sample.Id].Select(id => algorithms[id])];
            foreach (var graph in loaded.Graphs[sample.Id])
            {
                jobs.Add(new(rows, sample.Id, graph, needed));
                rows += needed.Length;
            }
        }

        var graphs = samples.SelectMany(sample => loaded.Graphs[sample.Id]);
        var codes = algorithms.Values.Select(algorithm => $"{algorithm.Id} {algorithm.Code}");
        var identity = new RunIdentity(
            Spec: Checksum.Of(study.Files.Select(file => file.Text)),
            Graphs: Checksum.Of(graphs.Select(graph => $"{graph.Facts.Name} {graph.Facts.Fingerprint.Hex()}")),
            Build: Checksum.Of(codes.Append($"{CodeFingerprint.WithoutAlgorithms}")));
        return new(study, settings, jobs, identity, loaded.Files);
    }

    /// <summary>For a run that has a folder.</summary>
    public Plan KeepingCovers() => this with { Jobs = CoverPaths.Assign(Jobs, Study) };

    /// <summary>One shard's part of the plan, which lets go of the other shards' graphs.</summary>
    public Plan For(Shard? shard) => shard is null ? this : this with { Jobs = ShardDivision.JobsOf(shard, Jobs) };

    /// <summary>The manifest of a run of this plan, but for what is known only afterwards.</summary>
    public Manifest Manifest(IReadOnlyList<string> command)
    {
        var checksums = new SortedDictionary<string, string>(StringComparer.Ordinal);
        var notes = new List<string>();
        foreach (var file in Files)
        {
            string name = file.NameFrom(Study.Root.File.Folder);
            notes.AddRange(file.Notes.Select(note => $"{name}: {note}"));
            if (file.Sha256 is not { } sha256)
                continue;
            // Two archives may each have a member of this name.
            bool isTaken = checksums.GetValueOrDefault(name, sha256) != sha256;
            checksums[isTaken ? $"{name} ({sha256[..8]})" : name] = sha256;
        }
        return new()
        {
            Spec = Study.CopyPath(Study.Root.File),
            Command = command,
            Settings = Settings,
            Identity = Identity,
            Data = checksums,
            Notes = [.. notes.Distinct()],
        };
    }
}
