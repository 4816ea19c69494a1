using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Diff;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Results;
using VerifyTests;

namespace VcRepro.Pipeline.Tests.Golden;

/// <summary>Compares text with its recorded copy in <c>golden/</c>. This is the only file that knows Verify.</summary>
internal static class Snapshot
{
    public const string HowToAccept =
        "If the change is intended, run `dotnet cake --target=Accept` and commit golden/.";

    public static readonly bool Accepting =
        Environment.GetEnvironmentVariable("VCREPRO_ACCEPT") is "1"
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI"));

    static Snapshot() => VerifierSettings.AssignTargetAssembly(typeof(Snapshot).Assembly);

    /// <summary>The text that is recorded now, or null.</summary>
    public static string Recorded(string name)
    {
        string path = TestPaths.Repo("golden", $"{name}.verified.txt");
        return File.Exists(path) ? File.ReadAllText(path) : null;
    }

    /// <param name="name">The file's name.</param>
    /// <param name="text">What it should hold.</param>
    /// <param name="diagnose">Says what moved, given the recorded text.</param>
    public static async Task Match(string name, string text, Func<string, string> diagnose)
    {
        var settings = new VerifySettings();
        settings.UseDirectory(TestPaths.Repo("golden"));
        settings.UseFileName(name);
        settings.DisableDiff();
        settings.DisableScrubbers();
        settings.DisableRequireUniquePrefix();
        if (Accepting)
            settings.AutoVerify();
        try
        {
            using var verifier = new InnerVerifier(
                TestPaths.Repo("golden", "Snapshot.cs"), settings, nameof(Snapshot), name, null, new PathInfo());
            await verifier.VerifyString(text);
        }
        catch (Exception mismatch) when (mismatch.GetType().Name == "VerifyException")
        {
            string what = Recorded(name) is { } recorded ? diagnose(recorded) : "Nothing is recorded yet.";
            var edited = AlgorithmRegistry.WithUncheckedKernels.ToList();
            if (edited is not [])
                what += $"\nAn edit changed {string.Join(", ", edited)}, so studies run the readable version, "
                    + "which draws other random numbers than the kernels.";
            Assert.Fail(
                $"golden/{name}.verified.txt does not match golden/{name}.received.txt.\n{what}\n{HowToAccept}");
        }
    }

    /// <summary>What <c>vcrepro diff</c> would say.</summary>
    public static string Diagnose(string recordedResults, IReadOnlyList<Result> now)
    {
        var diff = RunDiff.Compare(ResultsCsv.Read("recorded", recordedResults), now);
        return diff.Omissions is [] && diff.Comparisons.All(comparison => comparison.Verdict == DiffVerdict.Identical)
            ? "Every algorithm's cover sizes are identical."
            : new DiffText(all: true, markdown: false).Of(diff);
    }
}
