using System.Text;
using VcRepro.Engine;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;
using YamlDotNet.Serialization;
using YamlDotNet.Serialization.NamingConventions;

namespace VcRepro.Pipeline.Specs;

/// <summary>
/// One of the files that make up a study. <paramref name="Name"/> is its path as the user would write it.
/// </summary>
internal sealed record SpecFile(string Name, string Text)
{
    private const int MaxBytes = 4 << 20, MaxDepth = 32;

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
    public string Beside(string relativePath) => Path.Combine(Path.GetDirectoryName(Name) ?? "", relativePath);

    public YamlNode ParseYaml()
    {
        if (Text.StartsWith("```", StringComparison.Ordinal))
            throw new InputException(Name, 1, "``` is Markdown, not YAML; remove it here and at the end");
        long line = 1;
        try
        {
            // The loader recurses, so nesting is checked first by the parser, which does not.
            var parser = new Parser(new StringReader(Text));
            int depth = 0;
            while (parser.MoveNext())
            {
                var token = parser.Current!;
                depth += token.NestingIncrease;
                if (depth > MaxDepth)
                    throw new InputException(Name, token.Start.Line, $"nested more than {MaxDepth} deep");
                line = token.End.Line;
            }

            var stream = new YamlStream();
            stream.Load(new StringReader(Text));
            if (stream.Documents.Count != 1)
                throw new InputException(Name, 1, "a spec is one YAML document that starts with 'version: 1'");
            return stream.Documents[0].RootNode;
        }
        catch (Exception fault) when (fault is YamlException or InvalidOperationException or ArgumentException)
        {
            // A fault such as a tab is marked where its block began, which can be far above.
            long place = (fault as YamlException)?.End.Line ?? line;
            if (fault.Message.Contains("tab", StringComparison.Ordinal))
                place = Math.Max(place, FirstLineIndentedByTab());
            throw new InputException(Name, place, $"not valid YAML: {fault.Message}");
        }
    }

    private int FirstLineIndentedByTab() =>
        1 + Array.FindIndex(Text.Split('\n'), row => row.TrimStart(' ').StartsWith('\t'));
}
