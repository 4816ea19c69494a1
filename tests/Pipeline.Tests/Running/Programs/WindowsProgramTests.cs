using VcRepro.Engine;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Running.Programs;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Tests.Running.Programs;

/// <summary>Windows' rules, which hold on any system once its environment is passed in.</summary>
public class WindowsProgramTests
{
    [TestCase("tool", ".COM;.EXE;.BAT;.CMD", "first/tool.cmd")]
    [TestCase("tool", ".EXE", "second/tool.exe")]
    [TestCase("tool.exe", ".CMD", "second/tool.exe")]
    [TestCase("./own", ".EXE;.BAT", "own.bat")]
    [TestCase("page", ".EXE;.JS", null)]
    public void A_name_is_completed_from_pathext(string name, string extensions, string? expected)
    {
        using var folder = new TempFolder();
        foreach (string file in new[] { "first/tool", "first/tool.cmd", "second/tool.exe", "first/page.js", "own.bat" })
            folder.Write(file, "");
        var search = new ProgramSearch($"{folder["first"]}{Path.PathSeparator}{folder["second"]}", extensions);
        string path = expected is null ? null : Path.GetFullPath(folder[expected]);
        Assert.That(search.Find(name, folder.Root), Is.EqualTo(path));
    }

    [Test]
    public void A_batch_files_arguments_are_quoted_against_the_shell() => Assert.That(
        BatchFile.StartInfo(@"C:\my tools\a.cmd", ["7", "a&b", "", "x=1", @"a b\"]).Arguments,
        Is.EqualTo(""""
            /d /v:off /s /c ""C:\my tools\a.cmd" 7 "a&b" "" "x=1" "a b\\""
            """"));

    [TestCase("'%PATH%'")]
    [TestCase("'say \"hi\"'")]
    public void What_no_quoting_protects_is_refused(string argument)
    {
        using var folder = new TempFolder();
        Assert.That(
            () => Batch(folder, argument), Throws.TypeOf<InputException>().With.Message.Contains("cannot pass"));
    }

    [Test, Platform("Win")]
    public void A_batch_file_runs_by_name_and_gets_its_argument_as_text()
    {
        using var folder = new TempFolder();
        byte[] output = Batch(folder, "'a&b'").Run(new(Graph.FromEdges(1)), 7, 1, CancellationToken.None).Output;
        Assert.That(output, Is.EqualTo("\"a&b\" 7\r\n"u8.ToArray()));
    }

    private static ExternalProgram Batch(TempFolder folder, string argument)
    {
        folder.Write("tool.cmd", "@echo %1 %2\r\n");
        string yaml = $"{{version: 1, programs: [{{id: X, command: [tool, {argument}]}}]}}";
        return new(SpecReader.Read(new(folder["study.yaml"], yaml)).Programs[0], new(folder.Root, ".EXE;.CMD"));
    }
}
