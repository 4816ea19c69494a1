using VcRepro.Pipeline.Cluster;
using VcRepro.Pipeline.Running.Programs;
using VcRepro.Pipeline.Specs;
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
        var request = new StudyRequest(options);
        var manifest = request.Plan(interrupt.Parallel(options.Threads)).Manifest;
        if (options.Spec is not null)
            CheckPrograms(Study.Load(options.Spec), manifest.Settings);

        var arguments = ShardCommand.For(options, manifest, request.Destination);
        var slurm = new Slurm(new SlurmClient(), request.Destination.Root, manifest, shards)
        {
            Threads = options.Threads,
            Rerun = options.Rerun,
        };
        using (request.Destination.Claim(manifest)) // Held only while submitting, since the merge needs it.
            slurm.Submit(arguments, sbatch, interrupt.Token);
        if (slurm.Wait(interrupt.Token) is int exitCode)
            return exitCode;
        string work = options.Rerun ? "every shard again" : "only what is missing";
        Terminal.Error($"the run is not complete; the same command submits {work}");
        return ExitCode.CheckFailed;
    }

    // Shards merge only if they saw the same program, and it is better to learn that before they run.
    private static void CheckPrograms(Study study, RunSettings settings)
    {
        var needed = Planning.Needs.Of(study, settings.Only).SelectMany(ids => ids).ToHashSet();
        foreach (var spec in study.Programs.Where(spec => spec.DependsOn is null && needed.Overlaps(spec.Ids)))
        {
            var files = new ProgramFiles(new(spec, ProgramSearch.OfThisProcess), study);
            if (files.IsTooMany)
                throw spec.Fault("command", $"{spec.Id} needs depends_on for Slurm: {ProgramVersion.TooManyFiles}");
            Terminal.Note($"note: {spec.Id} has no depends_on, so no file around it may change until the shards end");
        }
    }
}
