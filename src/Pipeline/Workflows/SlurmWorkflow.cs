using VcRepro.Pipeline.Cluster;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Threads;

namespace VcRepro.Pipeline.Workflows;

/// <summary>Plans a study here, and has Slurm run its shards and their merge.</summary>
internal static class SlurmWorkflow
{
    public static int Execute(RunOptions options, int shards, IReadOnlyList<string> sbatchOptions)
    {
        using var interrupt = new Interrupt();
        var request = new StudyRequest(options);
        var manifest = request.Plan(interrupt.Parallel(options.Threads)).Manifest;

        var slurm = new Slurm(request.Destination.Root, manifest, shards);
        using (request.Destination.Claim(manifest)) // Held only while submitting, since the merge needs it.
            slurm.Submit(ShardCommand.For(options, manifest, request.Destination), sbatchOptions);
        if (slurm.Wait(interrupt.Token) is int exitCode)
            return exitCode;
        Terminal.Error("the run is not complete; the same command submits only what is missing");
        return ExitCode.CheckFailed;
    }
}
