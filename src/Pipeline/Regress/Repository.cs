using VcRepro.Engine;

namespace VcRepro.Pipeline.Regress;

/// <summary>A clone's history. Git is only read, so the working tree, index and stash stay as they are.</summary>
internal sealed class Repository(string root)
{
    private static readonly string[] MainBranches = ["main", "origin/main", "master", "origin/master"];

    private bool IsShallow => Git("rev-parse", "--is-shallow-repository") is "true";

    /// <summary>The commit that a revision names. The default is the one where this branch left the main one.</summary>
    public string BaseCommit(string? revision)
    {
        bool isUsable = Git("rev-parse", "--git-dir") is not null;
        if (!isUsable && Path.Exists(Path.Combine(root, ".git")))
            throw new InputException("git refuses this clone, for the reason above. If that is dubious ownership, as "
                + "in a container, and you trust the clone, run the 'git config' command that git gives");
        if (!isUsable)
            throw new InputException("Regress compares with a git commit, and this folder has none. Before you edit, "
                + "run 'git init -b main', 'git add .' and 'git commit -m Base'; "
                + "or compare two runs with 'vcrepro diff'");

        string? commit = revision is null ? LastSharedWithMain() : Commit(revision);
        if (commit is not null)
            return commit;
        string cause = revision is null
            ? "no commit is shared with a main branch"
            : $"--base: git knows no revision '{revision}'";
        string remedy = IsShallow
            ? "this clone is shallow, so run 'git fetch --unshallow origin +main:refs/remotes/origin/main', or name"
            : "name";
        throw new InputException($"{cause}; {remedy} a revision that it has with --base=REV");
    }

    public void Export(string commit, string zipFile)
    {
        if (Git("archive", "--format=zip", "--output", zipFile, commit) is null)
            throw new InputException($"git could not export the commit {commit}");
    }

    private string? LastSharedWithMain()
    {
        // In a shallow clone of one branch, origin/HEAD is that very branch.
        var mains = MainBranches.Select(Commit).OfType<string>().ToList();
        if (mains is [] && !IsShallow && Commit("origin/HEAD") is { } defaultBranch)
            mains.Add(defaultBranch);
        string[] forks = [.. mains.Select(ForkFrom).OfType<string>()];

        // Either copy of the main branch may be stale, so this is the latest commit that HEAD shares with any.
        return forks is [] ? null : Git(["merge-base", "--independent", .. forks])?.Split('\n')[0];
    }

    private string? ForkFrom(string main) => Git("merge-base", "HEAD", main);

    private string? Commit(string revision) =>
        Git("rev-parse", "--verify", "--quiet", "--end-of-options", $"{revision}^{{commit}}");

    private string? Git(params string[] arguments) =>
        Subprocess.Run(root, "git", arguments) is (0, var output) ? output : null;
}
