using System.IO.Compression;
using VcRepro.Engine;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Threads;

namespace VcRepro.Pipeline.Regress;

/// <summary>The study as the base commit runs it. The commit is built aside, and its run is kept.</summary>
/// <param name="Commit">The base.</param>
/// <param name="Folders">Where its run is.</param>
/// <param name="Covers">Its <see cref="SeededCovers"/>, or null if it is too old to give them.</param>
internal sealed record BaseRun(string Commit, RegressFolders Folders, string? Covers)
{
    /// <param name="repository">The clone.</param>
    /// <param name="commit">The base.</param>
    /// <param name="options">What the working tree's run gets.</param>
    /// <param name="arguments">The options that the user gave, for the base's own command line.</param>
    public static BaseRun Ensure(Repository repository, string commit, RunOptions options, string[] arguments)
    {
        using var interrupt = new Interrupt();
        var folders = new RegressFolders();
        string tool = $"{folders.Work}/bin/vcrepro.dll", covers = $"{folders.Work}/covers.csv";

        // Fetching the data changes the base's results too.
        string data = DataFolder.Chosen(options.Data) ?? DataFolder.Default;
        string[] dataFiles = Directory.Exists(data) ? Directory.GetFiles(data, "*", SearchOption.AllDirectories) : [];
        bool isWhole = Manifest.TryRead(folders.Base) is { } manifest
            && StoredRun.FindDamage(folders.Base, manifest) is null && File.Exists(covers);
        string[] inputs = [commit, .. arguments, .. dataFiles.Order()];
        UnlessDone($"{folders.Work}/ran", inputs, isWhole && !options.Rerun, () =>
        {
            UnlessDone(
                $"{folders.Work}/built", [commit], File.Exists(tool),
                () => Build(repository, commit, $"{folders.Work}/bin", interrupt.Token));
            RegressFolders.Clear(folders.Base);
            var reuse = folders.ReusableBy(folders.Base, options).Select(run => $"--reuse={run}");
            Ask(tool, ["reproduce", $"--out={folders.Base}", .. arguments, .. reuse], interrupt.Token);

            bool givesCovers = Ask(tool, ["--help"], interrupt.Token).Contains(SeededCovers.Command);
            string digests = givesCovers ? Ask(tool, [SeededCovers.Command, .. arguments], interrupt.Token) : "";
            File.WriteAllText(covers, digests);
        });
        return new(commit, folders, File.ReadAllText(covers) is [_, ..] text ? text : null);
    }

    private static string Ask(string tool, string[] arguments, CancellationToken cancellation)
    {
        var (code, output) = Subprocess.Run(".", "dotnet", [tool, .. arguments], cancellation);
        // Exit code 1 means failed results, which are compared like any others.
        return code is 0 or 1
            ? output
            : throw new InputException($"the base's run ended with exit code {code}, so nothing was compared");
    }

    private static void Build(Repository repository, string commit, string folder, CancellationToken cancellation)
    {
        // The SDK loses references in a folder that lies behind a link, as the temporary one does on macOS.
        string source = RealPath.Of(Directory.CreateTempSubdirectory("vcrepro-base-").FullName);
        try
        {
            string archive = Path.Combine(source, "source.zip");
            repository.Export(commit, archive);
            ZipFile.ExtractToDirectory(archive, source);
            if (Directory.Exists(folder))
                Directory.Delete(folder, recursive: true);

            // A build server would outlive an interruption, and go on writing to the folder.
            string[] build =
            [
                "build", Path.Combine(source, "src", "Pipeline"), "-c", "Release", "-v", "quiet", "-o", folder,
                "--disable-build-servers", "-p:RunAnalyzers=false", $"-p:SourceRevisionId={commit}",
            ];
            var (code, log) = Subprocess.Run(".", "dotnet", build, cancellation);
            if (code is 0)
                return;
            Console.Error.WriteLine(log);
            throw new InputException($"the base, {commit}, does not build; name another with --base=REV");
        }
        finally
        {
            Directory.Delete(source, recursive: true);
        }
    }

    // Skips a step that last finished with these same inputs, if what it made is still there.
    private static void UnlessDone(string stamp, string[] inputs, bool isKept, Action work)
    {
        if (isKept && File.Exists(stamp) && File.ReadAllLines(stamp).SequenceEqual(inputs))
            return;
        Directory.CreateDirectory(Path.GetDirectoryName(stamp)!);
        File.Delete(stamp);
        work();
        File.WriteAllLines(stamp, inputs);
    }
}
