// The Regress target: runs the study at a base revision and in the working tree, and prints what moved.
// Git is only ever read, so the working tree, the index and the stash stay as they are.

using System.IO.Compression;
using IOPath = System.IO.Path;

const string BaseRun = "reports/regress/base", NewRun = "reports/regress/new", BaseTool = "reports/regress/.vcrepro";

void Regress()
{
    string commit = BaseCommit();
    string[] options = Given("profile", "only", "data", "seed", "graph-seed", "trials");
    Information($"Comparing the working tree with {commit[..12]}.");

    UnlessDone("ran", [commit, .. options, .. DataFiles()], () =>
    {
        UnlessDone("built", [commit], () => BuildBase(commit));
        Reproduce($"{BaseTool}/bin/vcrepro.dll", BaseRun, options);
    });
    Reproduce(Tool, NewRun, options);

    string[] diff = ["diff", BaseRun, NewRun, .. Given("strict", "all")];
    if (HasArgument("markdown"))
        System.IO.File.WriteAllText(Argument<string>("markdown"), Output("dotnet", [Tool, .. diff, "--markdown"]));
    if (Dotnet([Tool, .. diff], tolerated: 1) == 1)
        throw new CakeException(1, "The working tree has a regression: see the diff above.");
}

string BaseCommit()
{
    if (HasArgument("base"))
        return Commit(Argument<string>("base"))
            ?? throw new CakeException(2, $"--base: git knows no revision '{Argument<string>("base")}'.");

    string[] names = ["main", "origin/main", "origin/HEAD", "master"];
    string main = names.Select(Commit).FirstOrDefault(commit => commit is not null);
    string shared = main is null ? "" : Output("git", ["merge-base", "HEAD", main]).Trim();
    return shared is not ""
        ? shared
        : throw new CakeException(2, "No commit is shared with a main branch. Name a revision with --base=REV.");
}

string Commit(string revision)
{
    string commit = Output("git", ["rev-parse", "--verify", "--quiet", "--end-of-options", revision + "^{commit}"]);
    return commit is "" ? null : commit.Trim();
}

void BuildBase(string commit)
{
    var source = System.IO.Directory.CreateTempSubdirectory("vcrepro-base-");
    try
    {
        string archive = IOPath.Combine(source.FullName, "source.zip");
        Output("git", ["archive", "--output", archive, commit]);
        ZipFile.ExtractToDirectory(archive, source.FullName);
        CleanDirectory($"{BaseTool}/bin");
        Dotnet([
            "build", IOPath.Combine(source.FullName, "src/Pipeline"), "-c", "Release", "-v", "quiet",
            "-o", $"{BaseTool}/bin", "-p:RunAnalyzers=false", $"-p:SourceRevisionId={commit}",
        ]);
    }
    finally
    {
        source.Delete(recursive: true);
    }
}

// Work is stored under the code that did it, so any earlier run can lend what a change does not reach.
void Reproduce(string tool, string folder, string[] options)
{
    string[] runs = [BaseRun, NewRun, $"reports/{profile}"];
    var reuse = runs.Where(run => run != folder && DirectoryExists($"{run}/.vcrepro")).Select(run => $"--reuse={run}");
    // Exit code 1 means failed results, and the diff says which of those are new.
    Dotnet([tool, "reproduce", $"--out={folder}", .. options, .. reuse, .. Given("threads")], tolerated: 1);
}

// Skips a step that last finished with these same inputs.
void UnlessDone(string step, string[] inputs, Action work)
{
    string stamp = $"{BaseTool}/{step}";
    bool isDone = FileExists(stamp) && System.IO.File.ReadAllLines(stamp).SequenceEqual(inputs);
    if (isDone && FileExists($"{BaseRun}/results.csv"))
        return;
    EnsureDirectoryExists(BaseTool);
    System.IO.File.Delete(stamp);
    work();
    System.IO.File.WriteAllLines(stamp, inputs);
}

// Fetching the data changes the base's results too.
IEnumerable<string> DataFiles()
{
    string folder = Argument("data", EnvironmentVariable("VCREPRO_DATA") is [_, ..] set ? set : "data");
    return DirectoryExists(folder)
        ? System.IO.Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order()
        : [];
}

string Output(string program, string[] arguments)
{
    using var process = Start(program, arguments, capture: true);
    string output = process.StandardOutput.ReadToEnd();
    process.WaitForExit();
    return output;
}
