using System.Net;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Formats;

/// <summary>
/// GML: keys with values, where a value is a number, a quoted string, or more keys in square brackets.
/// </summary>
internal sealed class Gml(Input input, ReadOptions options)
{
    private const char Quote = '"'; // A string's token keeps its opening quote, so that "[" is not taken for a bracket.

    private byte[] line = [];
    private int position;

    public IEnumerable<GraphDocument> Read()
    {
        // What stands outside a graph, such as its creator or a title, does not matter.
        string? key = null;
        while (NextToken() is { } token)
        {
            if (token == "]" || (token == "[" && key is "node" or "edge"))
                throw input.Error($"the brackets do not match: this is outside 'graph [ ... ]'");
            if (token == "[" && key == "graph")
                yield return ReadGraph();
            else if (token == "[")
                SkipList();
            key = token.ToLowerInvariant();
        }
    }

    public static void Write(Graph graph, TextWriter output)
    {
        output.WriteLine("graph [");
        for (int v = 1; v <= graph.VertexCount; v++)
            output.WriteLine($"  node [ id {v} label \"{v}\" ]");
        foreach (var (u, v) in graph.Edges())
            output.WriteLine($"  edge [ source {u + 1} target {v + 1} ]");
        output.WriteLine("]");
    }

    private GraphDocument ReadGraph()
    {
        var builder = new GraphBuilder(input, GraphFormat.Gml, options);
        var vertices = new DeclaredVertices(input, builder);
        var labels = new Dictionary<int, string>();
        while (NextPair() is var (key, value))
        {
            builder.HasDirections |= (key, value) is ("directed", "1");
            if (value != "[")
                continue;
            long start = input.Line;
            var fields = ReadFields();
            string Field(string name) =>
                fields.GetValueOrDefault(name) ?? throw input.Error(start, $"the {key} has no '{name}'");

            // Only a node that edges refer to needs an id.
            if (key == "node")
            {
                string id = fields.GetValueOrDefault("id") ?? $"node {labels.Count + 1}";
                int vertex = vertices.Declare(id, start);
                labels[vertex] = fields.GetValueOrDefault("label", "");
            }
            if (key == "edge")
                builder.Add(vertices.Use(Field("source"), start), vertices.Use(Field("target"), start));
            builder.HasVertexWeights |= key == "node" && fields.ContainsKey("weight");
            builder.HasEdgeWeights |= key == "edge" && (fields.ContainsKey("weight") || fields.ContainsKey("value"));
        }
        vertices.CheckAllDeclared();
        return builder.Build(builder.NamesFrom(labels) ?? vertices.Ids);
    }

    /// <summary>The plain values of the list just opened.</summary>
    private Dictionary<string, string> ReadFields()
    {
        var fields = new Dictionary<string, string>();
        while (NextPair() is var (key, value))
        {
            if (value == "[" && key is "node" or "edge")
                throw input.Error($"a ']' is missing before this {key}");
            if (fields.ContainsKey(key) && value != "[" && key is "id" or "source" or "target")
                throw input.Error($"'{key}' is given twice");
            if (value == "[")
                SkipList();
            else
                fields.TryAdd(key, WebUtility.HtmlDecode(value.TrimStart(Quote)));
        }
        return fields;
    }

    private void SkipList()
    {
        int depth = 1;
        while (depth > 0)
        {
            depth += TokenInList() switch { "[" => 1, "]" => -1, _ => 0 };
            if (depth > ReadLimits.Nesting)
                throw input.Error($"lists are nested deeper than the limit of {ReadLimits.Nesting:N0}");
        }
    }

    /// <summary>The next key and value, or null at the end of the list.</summary>
    private (string Key, string Value)? NextPair()
    {
        string key = TokenInList();
        if (key == "]")
            return null;
        if (!char.IsLetter(key[0]) && key[0] != '_')
            throw input.Error($"expected a key, found {key.Quoted()}");
        string value = TokenInList();
        return value != "]" ? (key.ToLowerInvariant(), value) : throw input.Error($"{key.Quoted()} has no value");
    }

    private string TokenInList() =>
        NextToken() ?? throw input.Error($"a '[' is never closed: the file looks cut short");

    private static bool IsBracket(byte b) => b is (byte)'[' or (byte)']';

    private static bool EndsWord(byte b) => ByteText.IsBlank(b) || IsBracket(b) || b == Quote;

    private string? NextToken()
    {
        if (!SkipBlanksAndComments())
            return null;
        if (line[position] == Quote)
            return ReadString();

        int start = position;
        position++;
        if (!IsBracket(line[start]))
            while (position < line.Length && !EndsWord(line[position]))
                position++;
        return input.Text(line.AsSpan(start..position));
    }

    /// <summary>Returns false at the end of the file.</summary>
    private bool SkipBlanksAndComments()
    {
        while (true)
        {
            while (position < line.Length && ByteText.IsBlank(line[position]))
                position++;
            if (position < line.Length && line[position] != '#')
                return true;
            if (!NextLine())
                return false;
        }
    }

    private string ReadString()
    {
        List<byte> text = [(byte)Quote];
        position++;
        long start = input.Line;
        while (!line.AsSpan(position).Contains((byte)Quote))
        {
            text.AddRange([.. line.AsSpan(position), (byte)' ']);
            if (text.Count > ReadLimits.LineBytes || !NextLine())
                throw input.Error(start, $"a quote is never closed");
        }
        int end = Array.IndexOf(line, (byte)Quote, position);
        text.AddRange(line.AsSpan(position..end));
        position = end + 1;
        return input.Text([.. text]);
    }

    private bool NextLine()
    {
        bool found = input.TryReadLine(out var next);
        line = next.ToArray();
        position = 0;
        return found;
    }
}
