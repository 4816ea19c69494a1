using VcRepro.Engine;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Storage;

/// <summary>Where a run goes, and whose run it may replace there.</summary>
/// <param name="Root">The run's folder.</param>
/// <param name="Reusable">Other runs' folders, whose finished work it may use.</param>
/// <param name="IsDefault">The user did not choose the folder, and so does not expect to lose what it holds.</param>
internal sealed record Destination(string Root, IReadOnlyList<string> Reusable, bool IsDefault = false)
{
    public static Destination Named(string root, params IReadOnlyList<string> reusable) =>
        string.IsNullOrWhiteSpace(root) ? throw new InputException("--out needs a folder's name") : new(root, reusable);

    /// <summary>The folder that <c>--out</c> names, or else one under <c>reports/</c>.</summary>
    public static Destination For(RunOptions options)
    {
        var reusable = options.Reuse;
        if (reusable.FirstOrDefault(other => !Directory.Exists(RunFolder.WorkFolder(other))) is { } unusable)
            throw new InputException($"--reuse: {unusable} holds no stored work");
        if (options.Out is not null)
            return Named(options.Out, reusable);

        string usual = Path.Combine("reports", Path.GetFileNameWithoutExtension(options.Spec) ?? options.Profile);
        if (options.Shard is { } shard)
            return new($"{usual}-shard-{shard.Index}", reusable, IsDefault: true);

        // Rebuilding one item should not cost the whole report.
        bool wouldReplaceWholeReport = options.Only is not [] && Manifest.TryRead(usual) is { Settings.Only: [] };
        if (!wouldReplaceWholeReport)
            return new(usual, reusable, IsDefault: true);
        return new($"{usual}-only", [.. reusable, usual], IsDefault: true);
    }

    /// <summary>Holds the folder for a run, unless that would replace a run which the user may want to keep.</summary>
    public RunFolder Claim(Manifest coming)
    {
        if (Manifest.TryRead(Root) is { } last && Objection(last, coming) is { } objection)
            throw new InputException($"{Root} {objection}");
        return new(Root);
    }

    private string? Objection(Manifest last, Manifest coming)
    {
        if (coming.Shard is not null && last.Shard is null)
            return "holds a whole run; give the shard another folder with --out";
        if (IsDefault && !IsSameStudy(last, coming))
            return "holds another study's report; choose a folder with --out";
        return null;
    }

    private static bool IsSameStudy(Manifest last, Manifest coming)
    {
        int words = coming.Command[0] == "run" ? 2 : 1; // The verb, and any spec.
        bool isSameSpec = last.Origin is null || last.Origin == coming.Origin;
        return isSameSpec && last.Command.Take(words).SequenceEqual(coming.Command.Take(words));
    }
}
