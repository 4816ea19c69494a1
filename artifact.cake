// One archive that needs only the .NET SDK. .config/artifact/ARTIFACT.md is its guide, and says what it holds.

using System.IO.Compression;
using System.Text.Json.Nodes;

Task("Artifact")
    .Description("Writes an archive for offline review to artifacts/. With --trials, it is a quick draft.")
    .IsDependentOn("Build")
    .Does(() =>
{
    bool isDraft = HasArgument("trials");
    if (!isDraft && AskGit("status --porcelain") is not "")
        Fail(2, "error: commit your changes first: the archive's report must come from its source");
    Vcrepro("check-kernels");

    string version = XmlPeek("Directory.Build.props", "//Version");
    string name = $"vcrepro-{version}-{AskGit("rev-parse --short HEAD")}{(isDraft ? "-draft" : "")}";
    var work = new DirectoryPath("artifacts/work");
    var root = work.Combine(name);
    CleanDirectory(work);
    AskGit($"archive --output {work}/source.zip HEAD");
    ZipFile.ExtractToDirectory($"{work}/source.zip", root.FullPath);
    CopyFiles(".config/artifact/*", root);
    AddReport(root.Combine("paper-report"), isDraft);
    AddPackages(root);
    AddChecksums(root);

    string whole = $"{work}/whole.zip", archive = $"artifacts/{name}.zip";
    ZipFile.CreateFromDirectory(root.FullPath, whole, CompressionLevel.Fastest, includeBaseDirectory: true);
    System.IO.File.Move(whole, archive, overwrite: true);
    DeleteDirectory(work, new() { Recursive = true });
    Information($"{archive}: {FileSize(archive) / 1e6:F0} MB, SHA-256 {Sha256Of(archive)}");
});

// In place of sha256sum and cmp, which Windows lacks.
Task("Check-Archive").Description("In an unpacked archive, checks its files, and a repeated paper run against its own.")
    .Does(() =>
{
    const string Ours = "paper-report/results.csv", Yours = "reports/paper/results.csv";
    if (!FileExists("SHA256SUMS"))
        Fail(2, "error: there is no SHA256SUMS here; run this in an unpacked archive");
    foreach (string[] line in System.IO.File.ReadLines("SHA256SUMS").Select(line => line.Split("  ", 2)))
    {
        bool isRewritten = FileExists(Yours) && line[1].StartsWith("reports/paper/");
        if (!isRewritten && (!FileExists(line[1]) || Sha256Of(line[1]) != line[0]))
            Fail(1, $"error: {line[1]} is missing or changed");
    }
    Information("Every file is intact.");
    if (!FileExists(Yours))
        return;
    if (Sha256Of(Yours) != Sha256Of(Ours))
        Fail(1, $"error: {Yours} is not the same as {Ours}");
    Information($"{Yours} is the same as {Ours}.");
});

void AddReport(DirectoryPath folder, bool isDraft)
{
    if (!isDraft)
        Vcrepro(HasArgument("data") ? ["fetch-data", "--data", Argument<string>("data")] : ["fetch-data"]);
    Vcrepro(["reproduce", "--profile=paper", $"--out={folder}", .. Passed]);
    if (!isDraft)
        Vcrepro("check-verdicts", folder.FullPath, "golden/verdicts-paper.csv", "--require-all");
    DeleteDirectory(folder.Combine(".vcrepro"), new() { Recursive = true });
}

// Cake, and each package that a restore lists in obj/. Of those, a lock file would miss the font's.
void AddPackages(DirectoryPath root)
{
    Dotnet("restore", "--locked-mode", "-v", "quiet");
    var restored = GetFiles("{src,tests}/*/obj/project.nuget.cache")
        .SelectMany(list => JsonNode.Parse(System.IO.File.ReadAllText(list.FullPath))["expectedPackageFiles"].AsArray())
        .Select(file => new FilePath((string)file).GetDirectory().FullPath);
    string cake = Context.Environment.ApplicationRoot.Combine("../../..").Collapse().FullPath;

    CreateDirectory(root.Combine("packages"));
    foreach (string folder in restored.Append(cake).Distinct())
    {
        var package = GetFiles($"{folder}/*.nupkg.sha512").Single().GetFilenameWithoutExtension();
        CopyFileToDirectory($"{folder}/{package}", root.Combine("packages"));
        var notices = root.Combine($"notices/{package.GetFilenameWithoutExtension()}");
        CreateDirectory(notices);
        CopyFiles(GetFiles($"{folder}/*").Where(IsNotice), notices);
    }
}

bool IsNotice(FilePath file) =>
    System.Text.RegularExpressions.Regex.IsMatch($"{file.GetFilename()}", @"(?i)licen[cs]e|notice|\.nuspec$");

void AddChecksums(DirectoryPath root)
{
    var paths = System.IO.Directory.GetFiles(root.FullPath, "*", SearchOption.AllDirectories)
        .Select(file => System.IO.Path.GetRelativePath(root.FullPath, file).Replace('\\', '/'));
    var lines = paths.Order(StringComparer.Ordinal).Select(path => $"{Sha256Of($"{root}/{path}")}  {path}\n");
    System.IO.File.WriteAllText($"{root}/SHA256SUMS", string.Concat(lines));
}

string Sha256Of(string path) => CalculateFileHash(path).ToHex();

string AskGit(string arguments)
{
    if (StartProcess("git", new() { Arguments = arguments, RedirectStandardOutput = true }, out var lines) != 0)
        Fail(2, $"error: 'git {arguments}' failed; an archive is made from a clone");
    return string.Join('\n', lines);
}
