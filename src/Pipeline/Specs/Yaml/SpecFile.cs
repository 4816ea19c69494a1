using System.Text;
using VcRepro.Engine;
using YamlDotNet.RepresentationModel;
using YamlDotNet.Serialization;
using YamlDotNet.Serialization.NamingConventions;

namespace VcRepro.Pipeline.Specs;

/// <summary>
/// One of the files that make up a study. <paramref name="Name"/> is its path as the user would write it.
/// </summary>
internal sealed record SpecFile(string Name, string Text)
{
    private const int MaxBytes = 4 << 20;

    public static SpecFile None { get; } = new("spec", "");

    public string FullPath { get; init; } = Path.GetFullPath(Name);

    public string Folder => Path.GetDirectoryName(FullPath) ?? FullPath;

    public static SpecFile Read(string path)
    {
        if (!File.Exists(path))
            throw new InputException($"{path}: there is no such file");
        if (new FileInfo(path).Length > MaxBytes)
            throw new InputException($"{path}: a spec, or a table that it names, may be at most {MaxBytes >> 20} MB");
        try
        {
            string text = File.ReadAllText(path, new UTF8Encoding(false, throwOnInvalidBytes: true));
            return new(path, text.ReplaceLineEndings("\n"));
        }
        catch (DecoderFallbackException)
        {
            Terminal.Warn($"{path} is not UTF-8, and is read as Windows-1252");
            var legacy = CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1;
            return new(path, File.ReadAllText(path, legacy).ReplaceLineEndings("\n"));
        }
    }

    /// <summary>A spec that was never a file, written from an object with a spec's keys.</summary>
    public static SpecFile Describing(string name, object spec)
    {
        var serializer = new SerializerBuilder()
            .WithNamingConvention(UnderscoredNamingConvention.Instance)
            .WithQuotingNecessaryStrings()
            .WithNewLine("\n")
            .ConfigureDefaultValuesHandling(DefaultValuesHandling.OmitDefaults)
            .Build();
        return new(name, serializer.Serialize(spec));
    }

    /// <summary>The path of a file that this one names.</summary>
    public string Beside(string path) => NativePath.Of(Path.GetDirectoryName(Name) ?? "", HomeFolder.Expand(path));

    public YamlNode ParseYaml() => YamlSyntax.Parse(this);
}
