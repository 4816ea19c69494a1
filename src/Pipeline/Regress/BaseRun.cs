using System.IO.Compression;
using VcRepro.Engine;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Regress;

/// <summary>The study as the base commit runs it. The commit is built aside, and its run is kept.</summary>
internal static class BaseRun
{
    public const string Folder = "reports/regress/base";

    private const string ToolFolder = "reports/regress/.vcrepro";

    /// <param name="repository">The clone.</param>
    /// <param name="commit">The base.</param>
    /// <param name="options">What the working tree's run gets.</param>
    /// <param name="arguments">The options that the user gave, for the base's own command line.</param>
    public static void Ensure(Repository repository, string commit, RunOptions options, string[] arguments)
    {
        // Fetching the data changes the base's results too.
        string data = DataFolder.Chosen(options.Data) ?? DataFolder.Default;
        string[] dataFiles = Directory.Exists(data) ? Directory.GetFiles(data, "*", SearchOption.AllDirectories) : [];
        bool isWhole = Manifest.TryRead(Folder) is { } manifest && StoredRun.FindDamage(Folder, manifest) is null;
        UnlessDone("ran", [commit, .. arguments, .. dataFiles.Order()], isWhole && !options.Rerun, () =>
        {
            string tool = $"{ToolFolder}/bin/vcrepro.dll";
            UnlessDone("built", [commit], File.Exists(tool), () => Build(repository, commit));
            var reuse = options.Reuse.Select(run => $"--reuse={run}");
            string[] command = [tool, "reproduce", $"--out={Folder}", .. arguments, .. reuse];
            var (code, _) = Subprocess.Run(".", "dotnet", command);
            // Exit code 1 means failed results, which are compared like any others.
            if (code is not (0 or 1))
                throw new InputException($"the base's run ended with exit code {code}, so nothing was compared");
        });
    }

    private static void Build(Repository repository, string commit)
    {
        var source = Directory.CreateTempSubdirectory("vcrepro-base-");
        try
        {
            string archive = Path.Combine(source.FullName, "source.zip");
            repository.Export(commit, archive);
            ZipFile.ExtractToDirectory(archive, source.FullName);
            string built = Path.GetFullPath($"{ToolFolder}/bin");
            if (Directory.Exists(built))
                Directory.Delete(built, recursive: true);
            var (code, log) = Subprocess.Run(
                ".", "dotnet", "build", Path.Combine(source.FullName, "src/Pipeline"), "-c", "Release", "-v", "quiet",
                "-o", built, "-p:RunAnalyzers=false", $"-p:SourceRevisionId={commit}");
            if (code is 0)
                return;
            Console.Error.WriteLine(log);
            throw new InputException($"the base, {commit}, does not build; name another with --base=REV");
        }
        finally
        {
            source.Delete(recursive: true);
        }
    }

    // Skips a step that last finished with these same inputs, if what it made is still there.
    private static void UnlessDone(string step, string[] inputs, bool isKept, Action work)
    {
        string stamp = $"{ToolFolder}/{step}";
        if (isKept && File.Exists(stamp) && File.ReadAllLines(stamp).SequenceEqual(inputs))
            return;
        Directory.CreateDirectory(ToolFolder);
        File.Delete(stamp);
        work();
        File.WriteAllLines(stamp, inputs);
    }
}
