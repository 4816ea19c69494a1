using VcRepro.Engine;
using VcRepro.Pipeline.Regress;

namespace VcRepro.Pipeline.Tests.Regress;

public sealed class RepositoryTests
{
    [SetUp]
    public void RequireGit()
    {
        try
        {
            Subprocess.Run(".", "git", ["--version"]);
        }
        catch (InputException)
        {
            Assert.Ignore("git is not installed.");
        }
    }

    [Test]
    public void The_default_base_is_where_the_branch_left_main()
    {
        using var folder = new TempFolder();
        string fork = Forked(folder.Root);
        Assert.That(new Repository(folder.Root).BaseCommit(revision: null), Is.EqualTo(fork));
        Assert.That(new Repository(folder.Root).BaseCommit("main~1"), Is.EqualTo(fork));
        Assert.That(() => new Repository(folder.Root).BaseCommit("--all"), Throws.TypeOf<InputException>());
    }

    [Test]
    public void A_shallow_clone_is_told_how_to_get_the_base()
    {
        using var origin = new TempFolder();
        using var folder = new TempFolder();
        string fork = Forked(origin.Root);
        Git(folder.Root, "clone", "--quiet", "--depth=1", new Uri(origin.Root).AbsoluteUri, ".");

        var refusal = Assert.Throws<InputException>(() => new Repository(folder.Root).BaseCommit(revision: null));
        string[] advice = refusal.Message.Split('\'')[1].Split(' ');
        Git(folder.Root, [.. advice[1..], "--quiet"]);
        Assert.That(new Repository(folder.Root).BaseCommit(revision: null), Is.EqualTo(fork));
    }

    [Test]
    public void A_stale_main_gives_way_to_the_newer_copy([Values] bool localIsStale)
    {
        using var folder = new TempFolder();
        string old = Forked(folder.Root);
        string newer = Git(folder.Root, "rev-parse", "main");
        Git(folder.Root, "reset", "--quiet", "--hard", newer);
        Git(folder.Root, "update-ref", "refs/heads/main", localIsStale ? old : newer);
        Git(folder.Root, "update-ref", "refs/remotes/origin/main", localIsStale ? newer : old);
        Assert.That(new Repository(folder.Root).BaseCommit(revision: null), Is.EqualTo(newer));
    }

    [Test]
    public void A_clone_that_git_refuses_is_not_told_to_begin_anew()
    {
        using var folder = new TempFolder();
        Forked(folder.Root);
        Git(folder.Root, "config", "core.repositoryFormatVersion", "99");
        var refusal = Assert.Throws<InputException>(() => new Repository(folder.Root).BaseCommit(revision: null));
        Assert.That(refusal.Message, Does.Contain("dubious ownership").And.Not.Contain("git init"));
    }

    [Test]
    public void A_folder_without_git_is_told_what_to_do()
    {
        using var folder = new TempFolder();
        Assert.That(
            () => new Repository(folder.Root).BaseCommit(revision: null),
            Throws.TypeOf<InputException>().With.Message.Contains("git init"));
    }

    /// <summary>Makes main and a branch, which is checked out, and gives the last commit that they share.</summary>
    private static string Forked(string root)
    {
        void Commit(string message) => Git(
            root, "-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false",
            "commit", "--quiet", "--allow-empty", "-m", message);

        Git(root, "init", "--quiet", "-b", "main");
        Commit("Shared");
        string fork = Git(root, "rev-parse", "HEAD");
        Commit("On main");
        Git(root, "checkout", "--quiet", "-b", "change", fork);
        Commit("On the branch");
        return fork;
    }

    private static string Git(string root, params string[] arguments)
    {
        var (code, output) = Subprocess.Run(root, "git", arguments);
        Assert.That(code, Is.Zero);
        return output;
    }
}
