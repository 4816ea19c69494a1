using System.Reflection;
using System.Runtime.CompilerServices;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Source;

namespace VcRepro.Engine.Algorithms;

/// <summary>How one version of an algorithm is made ready for a graph, with the source text that says so.</summary>
internal sealed class Recipe<T>(Func<Graph, T> make, [CallerArgumentExpression(nameof(make))] string text = "")
{
    private const BindingFlags Any =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

    private readonly Lazy<UInt128> hash = new(() => SourceTree.Engine.Hash(SourceOf(make, text)));

    public T For(Graph graph) => make(graph);

    public string Source => SourceOf(make, text);

    /// <summary>Changes with any edit to the code that this version can run.</summary>
    public UInt128 Hash => hash.Value;

    // A lambda that uses nothing around it stands for itself, so that one algorithm's entry in the registry is no edit
    // to another. Anything else may depend on the class that it is in, and so names it.
    private static string SourceOf(Func<Graph, T> make, string text)
    {
        var home = make.Method.DeclaringType!;
        bool captures = home.GetFields(Any).Any(field => !field.IsStatic);
        while (home.DeclaringType is { } outer)
            home = outer;
        var names = new SourceFile(text).Mentions;
        bool usesMember = home.GetMembers(Any | BindingFlags.DeclaredOnly).Any(member => names.Contains(member.Name));
        bool standsAlone = text.Contains("=>", StringComparison.Ordinal) && !captures && !usesMember;
        return standsAlone ? text : $"{text} {home.Name}";
    }
}
