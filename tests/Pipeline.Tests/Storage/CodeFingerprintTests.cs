using VcRepro.Engine;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Storage;

public sealed class CodeFingerprintTests
{
    private static readonly (string Path, UInt128 Hash)[] Carried =
        [.. SourceFiles.Of(typeof(SourceFiles).Assembly), .. SourceFiles.Of(typeof(Cache).Assembly)];

    [Test]
    public void Every_source_project_and_lock_file_is_carried()
    {
        string root = TestPaths.Repo("src");
        var onDisk = Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(root, path).Replace('\\', '/'))
            .Where(path => path.Split('/') is [_, not ("bin" or "obj"), ..])
            .Where(path => Path.GetExtension(path) is ".cs" or ".csproj" or ".json");
        string[] shared = ["Engine/../../Directory.Build.props", "Engine/../../Directory.Packages.props"];
        Assert.That(Carried.Select(file => file.Path), Is.SupersetOf(onDisk.Concat(shared)));
        Assert.That(CodeFingerprint.OfEverything, Is.EqualTo(SourceFiles.Hash(Carried)));
    }

    [Test]
    public void Any_files_content_or_name_moves_the_hash()
    {
        var edited = Carried.Select(file => SourceFiles.Hash([.. Carried.Except([file]), (file.Path, 0)]));
        var renamed = SourceFiles.Hash([.. Carried[1..], ("other.cs", Carried[0].Hash)]);
        Assert.That(edited.Append(renamed).Append(SourceFiles.Hash(Carried)), Is.Unique);
    }

    [TestCase("Engine/Algorithms/EdgeDeletion.cs", true)]
    [TestCase("Engine/Algorithms/AlgorithmRegistry.cs", true)]
    [TestCase("Engine/Kernels/Lanes/EdgeDeletionLanes.cs", true)]
    [TestCase("Engine/Graphs/SpareVertices.cs", false)]
    [TestCase("Engine/Optimum/OptimumSolver.cs", false)]
    [TestCase("Pipeline/Running/Programs/PrintedCovers.cs", false)]
    public void Optima_and_programs_outlast_only_edits_to_algorithms(string path, bool outlast)
    {
        Assert.That(Carried.Select(file => file.Path), Does.Contain(path));
        Assert.That(CodeFingerprint.IsAlgorithm(path), Is.EqualTo(outlast));
    }

    // Their stored trials would otherwise depend on files that their key leaves out.
    [Test]
    public void Programs_are_run_without_the_built_in_algorithms()
    {
        var sources = Directory.GetFiles(TestPaths.Repo("src", "Pipeline", "Running", "Programs"));
        Assert.That(sources.Select(File.ReadAllText), Has.None.Match(@"Engine\.(Algorithms|Kernels)"));
    }
}
