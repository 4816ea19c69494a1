using System.Reflection;
using System.Text.RegularExpressions;
using VcRepro.Engine.Algorithms;

namespace VcRepro.Engine.Tests.Kernels.Pins;

/// <summary>
/// Finds the files that a registration can reach, by following the names in the source. Unlike compiled code, that
/// shows the use of a constant. In doubt a file counts.
/// </summary>
internal static partial class SourceReach
{
    private const string RegistryFile = "Algorithms/AlgorithmRegistry.cs";

    private static readonly SourceFile[] Files =
        [.. EmbeddedFiles.Paths.Where(path => path != KernelPair.PinFile).Select(path => new SourceFile(path))];

    public static string[] Of(string registration)
    {
        var imports = KernelPair.CodeLines(EmbeddedFiles.Read(RegistryFile))
            .TakeWhile(line => !line.Contains("class AlgorithmRegistry"));
        var start = Names(string.Join('\n', [.. imports, registration]));
        var registryMembers = typeof(AlgorithmRegistry)
            .GetMembers(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic);
        if (registryMembers.Any(member => Names(registration).Contains(member.Name)))
            start.Add(nameof(AlgorithmRegistry));

        var reached = new SortedSet<string>(StringComparer.Ordinal);
        var pending = new Queue<HashSet<string>>([start]);
        while (pending.Count > 0)
        {
            var names = pending.Dequeue();
            foreach (var file in Files.Where(file => file.IsReachedBy(names)))
                if (reached.Add(file.Path))
                    pending.Enqueue(file.Mentions);
        }
        return [.. reached];
    }

    private static HashSet<string> Names(string code) => [.. Name().Matches(code).Select(name => name.Value)];

    [GeneratedRegex(@"\w+")]
    private static partial Regex Name();

    [GeneratedRegex(@"\b(?:class|struct|interface|enum|record(?: struct| class)?|delegate \S+) (\w+)")]
    private static partial Regex DeclaredType();

    [GeneratedRegex(@"\bnamespace (?:\w+\.)*(\w+)")]
    private static partial Regex InnermostNamespace();

    [GeneratedRegex(@"\(\s*this\s|\bextension\s*[(<]")]
    private static partial Regex ExtensionMember();

    private sealed class SourceFile
    {
        private readonly string innermostNamespace;
        private readonly string[] types;
        private readonly bool hasExtensions;

        public SourceFile(string path)
        {
            string code = string.Join('\n', KernelPair.CodeLines(EmbeddedFiles.Read(path)));
            Path = path;
            Mentions = Names(code);
            innermostNamespace = InnermostNamespace().Match(code).Groups[1].Value;
            types = [.. DeclaredType().Matches(code).Select(type => type.Groups[1].Value)];
            hasExtensions = ExtensionMember().IsMatch(code);
        }

        public string Path { get; }

        public HashSet<string> Mentions { get; }

        // To use a namespace, code must name it. An extension is then used without naming its class.
        public bool IsReachedBy(HashSet<string> names)
        {
            bool isVisible = innermostNamespace == "" || names.Contains(innermostNamespace);
            return isVisible && (hasExtensions || types.Any(names.Contains));
        }
    }
}
