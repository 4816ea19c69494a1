using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Regress;

/// <summary>Where Regress keeps its runs.</summary>
internal sealed record RegressFolders(string Root = "reports/regress")
{
    public string Base => $"{Root}/base";

    public string New => $"{Root}/new";

    public string Rerun => $"{Root}/rerun";

    /// <summary>The base's build, and what it was last asked for.</summary>
    public string Work => $"{Root}/.vcrepro";

    /// <summary>Leaves only a run's stored work, so that no earlier file can pass for the next run's.</summary>
    public static void Clear(string run)
    {
        var work = new DirectoryInfo(RunFolder.WorkFolder(run));
        foreach (var entry in work.Exists ? work.Parent!.GetFileSystemInfos() : [])
            if (entry is not DirectoryInfo folder)
                entry.Delete();
            else if (folder.Name != work.Name)
                folder.Delete(recursive: true);
    }

    // Work is stored under the code that did it, so any earlier run can lend what is still valid.
    public List<string> ReusableBy(string run, RunOptions options)
    {
        string[] others = [Base, New, $"reports/{options.Profile}"];
        var withWork = others.Except([run]).Where(other => Directory.Exists(RunFolder.WorkFolder(other)));
        return [.. options.Reuse, .. withWork];
    }
}
