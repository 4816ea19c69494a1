using System.Text.RegularExpressions;

namespace VcRepro.Pipeline.Tests;

/// <summary>
/// Each folder may use only earlier ones. A folder is a namespace, and code must name a namespace to use it, so the
/// source text shows every use, even of a constant that leaves no trace in the compiled code.
/// </summary>
public class LayoutTests
{
    [TestCase("Engine", "Statistics Graphs Formats Optimum Theory Generators Kernels Algorithms")]
    [TestCase(
        "Pipeline",
        "Text Threads Specs Results Storage Planning Running Verdicts Diff Reporting Cluster Workflows Regress "
        + "Commands")]
    public void Each_folder_uses_only_earlier_ones(string project, string order)
    {
        string root = TestPaths.Repo("src", project);
        string[] folders = order.Split(' ');
        Assert.That(
            Directory.GetDirectories(root).Select(Path.GetFileName).Except(["bin", "obj"]), Is.EquivalentTo(folders));

        var faults = new List<string>();
        foreach (var (place, folder) in folders.Index())
            foreach (string file in Directory.GetFiles(Path.Combine(root, folder), "*.cs", SearchOption.AllDirectories))
            {
                string code = File.ReadAllText(file);
                if (!code.Contains($"namespace VcRepro.{project}.{folder}", StringComparison.Ordinal))
                    faults.Add($"{file} is not in its folder's namespace");
                var used = folders[(place + 1)..].Where(later => Names(code, project, later));
                faults.AddRange(used.Select(later => $"{file} uses {later}"));
            }
        Assert.That(faults, Is.Empty);
    }

    // By the namespace's full name, or by its last part and then a type that it holds.
    private static bool Names(string code, string project, string folder)
    {
        var types = Directory.GetFiles(TestPaths.Repo("src", project, folder), "*.cs")
            .Select(Path.GetFileNameWithoutExtension);
        return Regex.IsMatch(code, $@"\b{project}\.{folder}\b|(?<![\w.]){folder}\.({string.Join('|', types)})\b");
    }
}
