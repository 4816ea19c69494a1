using VcRepro.Pipeline.Cluster;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Running.Programs;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Threads;

namespace VcRepro.Pipeline.Workflows;

/// <summary>Plans a study here, and has Slurm run its shards and their merge.</summary>
internal static class SlurmWorkflow
{
    public static int Execute(RunOptions options, int shards, IReadOnlyList<string> sbatchOptions)
    {
        using var interrupt = new Interrupt();
        string? array = Environment.GetEnvironmentVariable(SbatchOptions.ArrayVariable);
        var sbatch = SbatchOptions.Parse(sbatchOptions, array);
        var study = Study.Load(options.Spec ?? Study.PaperPath);
        var destination = Destination.For(options);
        var manifest = RunWorkflow.Plan(study, options, interrupt.Parallel(options.Threads)).Manifest;
        CheckPrograms(study, manifest.Settings);

        var slurm = new Slurm(new SlurmClient(), destination.Root, manifest, shards)
        {
            Threads = options.Threads,
            Rerun = options.Rerun,
        };
        using (destination.Claim(manifest)) // Held only while submitting, since the merge needs it.
            slurm.Submit(ShardArguments(options, manifest, destination), sbatch, interrupt.Token);
        if (slurm.Wait(interrupt.Token) is int exitCode)
            return exitCode;
        string work = options.Rerun ? "every shard again" : "only what is missing";
        Terminal.Error($"the run is not complete; the same command submits {work}");
        return ExitCode.CheckFailed;
    }

    /// <summary>The arguments with which a node repeats this run, but for <c>--shard</c> and <c>--out</c>.</summary>
    private static List<string> ShardArguments(RunOptions options, Manifest manifest, Destination destination)
    {
        List<string> arguments = [.. manifest.Command];
        if (options.Spec is not null)
            arguments[1] = Path.GetFullPath(options.Spec);
        foreach (string id in manifest.Settings.Only)
            arguments.AddRange("--only", id);
        if (DataFolder.Chosen(options.Data) is { } data)
            arguments.AddRange("--data", data);
        if (options.Threads is int threads)
            arguments.AddRange("--threads", threads.Plain());
        if (options.Rerun)
            arguments.Add("--rerun");
        foreach (string folder in destination.Reusable)
            arguments.AddRange("--reuse", folder);
        return arguments;
    }

    // Shards merge only if they saw the same program, and it is better to learn that before they run.
    private static void CheckPrograms(Study study, RunSettings settings)
    {
        var needed = NeededAlgorithms.BySample(study, settings.Only).SelectMany(ids => ids).ToHashSet();
        foreach (var spec in study.Programs.Where(spec => spec.DependsOn is null && needed.Overlaps(spec.Ids)))
        {
            var files = new ProgramFiles(new(spec, ProgramSearch.OfThisProcess), study);
            if (files.IsTooMany)
                throw spec.Fault("command", $"{spec.Id} needs depends_on for Slurm: {ProgramVersion.TooManyFiles}");
            Terminal.Note($"note: {spec.Id} has no depends_on, so no file around it may change until the shards end");
        }
    }
}
