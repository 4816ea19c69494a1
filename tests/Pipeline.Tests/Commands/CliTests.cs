namespace VcRepro.Pipeline.Tests.Commands;

internal sealed class CliTests
{
    [Test]
    [Platform(Exclude = "Win", Reason = "Windows cannot delete a process's current folder.")]
    public void A_deleted_current_folder_is_named_as_the_cause()
    {
        using var folder = new TempFolder();
        string run = Pipeline.Text.ShellQuoting.Join(Tool.CommandLine("run"));

        var result = Tool.RunShell(folder.Root, $"mkdir gone && cd gone && rmdir ../gone && {run}");

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Error, Does.Contain("current folder"));
    }
}
