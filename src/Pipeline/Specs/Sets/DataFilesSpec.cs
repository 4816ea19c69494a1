using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace VcRepro.Pipeline.Specs;

[When("members"), Description("Published graph files, which are kept in the data folder and known by their checksums.")]
internal sealed class DataFilesSpec : ReadingSpec
{
    [Description("The files' names, each with its SHA-256.")]
    public required Dictionary<string, string> Members { get; init; }

    [Description("The web folder from which fetch-data downloads them, or their archive.")]
    public string? From { get; init; }

    [Description("The .tar.gz file in which they are published, if any."), Identifier]
    public string? Archive { get; init; }

    [Description("The archive's SHA-256.")]
    public string? Sha256 { get; init; }

    [Description("An optimum that is planted in each of them. Other sizes go in optima."), Range(0, int.MaxValue)]
    public int? Optimum { get; init; }

    [Description("What to generate in place of a missing file. Without it, a missing file is an error.")]
    public FamilySpec? StandIn { get; init; }

    /// <summary>The set that this is a part of, if any.</summary>
    internal string? SetId { get; set; }

    /// <summary>What makes <c>fetch-data</c> get these files: a built-in set's name, or else the main spec.</summary>
    internal string FetchArgument { get; set; } = "";

    internal override IReadOnlyList<DataFile> DataFiles =>
        field ??= [.. Members.Keys.Select((name, i) => new DataFile(this, name, Number: i + 1))];

    internal static bool IsWebAddress(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "http" or "https";

    internal void Check()
    {
        if (Members.Count == 0)
            throw Fault("members", "members must not be empty");
        if (From is not null && !IsWebAddress(From))
            throw Fault("from", "from must be an http or https address");
        if (Archive is not null && Sha256 is null)
            throw Fault("archive", "'sha256' is missing; it is the archive's checksum");
        if (Archive is null && Sha256 is not null)
            throw Fault("sha256", "sha256 is for an archive; a file's own checksum follows its name in members");

        // A file that is downloaded by itself is also written under its name.
        var plain = new IdentifierAttribute();
        if (Archive is null && Members.Keys.FirstOrDefault(name => name is "" || !plain.IsValid(name)) is { } unfit)
            throw Fault("members", plain.FormatErrorMessage($"the file name '{unfit}'"));
    }
}

/// <summary>One of an entry's members.</summary>
/// <param name="Entry">Says where to get it, and how to read it.</param>
/// <param name="Name">Its name in results too, even if the data folder has it compressed.</param>
/// <param name="Number">Its place in the entry, from 1, which picks its stand-in.</param>
internal sealed record DataFile(DataFilesSpec Entry, string Name, int Number)
{
    public string Sha256 => Entry.Members[Name];
}
