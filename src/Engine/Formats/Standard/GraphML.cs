using System.Text;
using System.Xml;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Formats;

/// <summary>GraphML. Graphs nested in nodes, such as yEd's groups, are part of the graph around them.</summary>
internal sealed class GraphML(Input input, ReadOptions options)
{
    // No DTD is read, so no entity is ever expanded or fetched.
    private static readonly XmlReaderSettings Settings = new()
    { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, IgnoreWhitespace = true, IgnoreComments = true };

    private readonly HashSet<string?> weightKeys = [];

    public IEnumerable<GraphDocument> Read()
    {
        // XML allows nothing before its declaration, but people leave empty lines there.
        while (input.Peek(1) is [<= (byte)' '])
            input.Take(1);
        using var text = new StreamReader(input, new UTF8Encoding(false, throwOnInvalidBytes: true));
        using var xml = Guarded(() => XmlReader.Create(text, Settings));
        while (Guarded(() => ReadNext(xml)) is { } document)
            yield return document;
    }

    public static void Write(Graph graph, TextWriter output)
    {
        output.WriteLine("""<?xml version="1.0" encoding="UTF-8"?>""");
        output.WriteLine("""<graphml xmlns="http://graphml.graphdrawing.org/xmlns">""");
        output.WriteLine("""  <graph edgedefault="undirected">""");
        for (int v = 1; v <= graph.VertexCount; v++)
            output.WriteLine($"""    <node id="{v}"/>""");
        foreach (var (u, v) in graph.Edges())
            output.WriteLine($"""    <edge source="{u + 1}" target="{v + 1}"/>""");
        output.WriteLine("  </graph>\n</graphml>");
    }

    private static bool Is(string? word, string keyword) => keyword.Equals(word, StringComparison.OrdinalIgnoreCase);

    private static int Line(XmlReader xml) => ((IXmlLineInfo)xml).LineNumber;

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (XmlException fault)
        {
            throw input.Error(fault.LineNumber,
                $"the XML is faulty or cut short: {fault.Message[..Math.Min(fault.Message.Length, 200)]}");
        }
        catch (DecoderFallbackException)
        {
            throw input.WrongEncoding();
        }
    }

    private GraphDocument? ReadNext(XmlReader xml)
    {
        while (Advance(xml))
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml.Depth == 0 && !Is(xml.LocalName, "graphml"))
                throw input.Error(Line(xml), $"this XML is {xml.LocalName.Quoted()}, not GraphML");
            if (xml.Depth == 1 && Is(xml.LocalName, "key") && Is(xml.GetAttribute("attr.name"), "weight"))
                weightKeys.Add(xml.GetAttribute("id"));
            if (xml.Depth == 1 && Is(xml.LocalName, "graph"))
                return ReadGraph(xml);
        }
        return null;
    }

    private GraphDocument ReadGraph(XmlReader xml)
    {
        var builder = new GraphBuilder(input, GraphFormat.GraphML, options);
        var vertices = new DeclaredVertices(input, builder);
        bool isDirected = Is(xml.GetAttribute("edgedefault"), "directed");
        int edgeDepth = -1; // Of the edge being read, if any.
        foreach (string element in Descendants(xml))
        {
            if (xml.Depth <= edgeDepth)
                edgeDepth = -1;
            if (Is(element, "node"))
                vertices.Declare(Attribute(xml, "id"), Line(xml));
            else if (Is(element, "edge"))
            {
                edgeDepth = xml.Depth;
                int source = vertices.Use(Attribute(xml, "source"), Line(xml));
                int target = vertices.Use(Attribute(xml, "target"), Line(xml));
                builder.Add(source, target);
                builder.HasDirections |=
                    xml.GetAttribute("directed") is { } directed ? Is(directed, "true") : isDirected;
            }
            else if (Is(element, "hyperedge") || Is(element, "locator"))
                throw input.Error(Line(xml), $"<{element}> is not supported");
            else if (Is(element, "data"))
            {
                bool isWeight = weightKeys.Contains(xml.GetAttribute("key"));
                builder.HasEdgeWeights |= isWeight && edgeDepth >= 0;
                builder.HasVertexWeights |= isWeight && edgeDepth < 0;
                // Data may hold any XML, even elements called "node".
                foreach (string _ in Descendants(xml)) { }
            }
        }
        vertices.CheckAllDeclared();
        return builder.Build(vertices.Ids);
    }

    /// <summary>Moves to each element inside the current one, and gives its name.</summary>
    private IEnumerable<string> Descendants(XmlReader xml)
    {
        if (xml.IsEmptyElement)
            yield break;
        int depth = xml.Depth;
        while (Advance(xml))
        {
            if (xml.Depth <= depth)
                yield break;
            if (xml.NodeType == XmlNodeType.Element)
                yield return xml.LocalName;
        }
    }

    private bool Advance(XmlReader xml) => xml.Depth <= ReadLimits.Nesting
        ? xml.Read()
        : throw input.Error(Line(xml), $"elements are nested deeper than the limit of {ReadLimits.Nesting:N0}");

    private string Attribute(XmlReader xml, string name) =>
        xml.GetAttribute(name) ?? throw input.Error(Line(xml), $"<{xml.LocalName}> has no '{name}'");
}
