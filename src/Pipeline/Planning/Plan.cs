using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Planning;

/// <summary>All the work that a study's chosen items need.</summary>
internal sealed record Plan(
    Study Study, RunSettings Settings, IReadOnlyList<Job> Jobs, RunIdentity Identity,
    IReadOnlyDictionary<string, string> Checksums)
{
    /// <summary>A fingerprint of the code that finds optima.</summary>
    public static UInt128 SolverCode { get; } = CodeFingerprint.Of(Solve);

    public static OptimumBounds Solve(Engine.Graphs.Graph graph) =>
        OptimumSolver.Solve(graph, OptimumSolver.DefaultSteps).Bounds;

    public static Plan Make(
        Study study, RunSettings settings, Func<string, Study, RunSettings, AlgorithmRunner> runnerFor,
        Func<IEnumerable<SampleSpec>, LoadedSamples> load)
    {
        var needs = Needs.Of(study, settings.Only);
        var algorithms = needs.SelectMany(ids => ids).Distinct()
            .ToDictionary(id => id, id => runnerFor(id, study, settings));
        var samples = study.Samples.Where(sample => needs.Contains(sample.Id)).ToList();
        var loaded = load(samples);

        var jobs = new List<Job>();
        foreach (var sample in samples)
            foreach (var instance in loaded.Graphs[sample.Id])
                foreach (string id in needs[sample.Id])
                    jobs.Add(new(jobs.Count, sample.Id, instance, algorithms[id]));

        var instances = samples.SelectMany(sample => loaded.Graphs[sample.Id]);
        var codes = algorithms.Values.Select(algorithm => $"{algorithm.Id} {algorithm.Code}");
        var identity = new RunIdentity(
            Spec: Checksum.Of(study.Files.Select(file => file.Text)),
            Graphs: Checksum.Of(instances.Select(instance => $"{instance.Facts.Name} {instance.Facts.Fingerprint}")),
            Build: Checksum.Of(codes.Append($"{SolverCode}")));
        return new(study, settings, jobs, identity, loaded.Checksums);
    }

    /// <summary>The manifest of a run of this plan, but for what is known only afterwards.</summary>
    public Manifest Manifest(IReadOnlyList<string> command) => new()
    {
        Spec = Study.CopyPath(Study.Root.File),
        Command = command,
        Settings = Settings,
        Identity = Identity,
        Data = new(Checksums.ToDictionary(), StringComparer.Ordinal),
    };

    /// <summary>
    /// One shard's jobs. The dearest remaining piece goes to the shard with the least work so far. A piece is a whole
    /// graph, so that its optimum is found once, unless that would be too large a share to balance.
    /// </summary>
    public IReadOnlyList<Job> JobsOf(Shard shard)
    {
        static double CostOf(IEnumerable<Job> jobs) => jobs.DistinctBy(job => job.Key).Sum(job => job.Cost);

        double smallShare = CostOf(Jobs) / shard.Count / 20;
        IEnumerable<IEnumerable<Job>> PiecesOf(IEnumerable<Job> graph) =>
            CostOf(graph) <= smallShare ? [graph] : graph.GroupBy(job => job.Key).Select(same => same.AsEnumerable());

        var pieces = Jobs.GroupBy(job => job.Key.Graph).SelectMany(PiecesOf);
        var loads = new PriorityQueue<int, (double Cost, int Index)>(
            Enumerable.Range(0, shard.Count).Select(i => (i, (0.0, i))));
        var mine = new List<Job>();
        foreach (var piece in pieces.OrderByDescending(CostOf))
        {
            loads.TryDequeue(out int lightest, out var load);
            loads.Enqueue(lightest, (load.Cost + CostOf(piece), lightest));
            if (lightest == shard.Index)
                mine.AddRange(piece);
        }
        return [.. mine.OrderBy(job => job.Row)];
    }
}
