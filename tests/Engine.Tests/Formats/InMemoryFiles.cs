using System.IO.Compression;
using System.Text;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Tests.Formats;

/// <summary>Reads and writes graph files without a disk.</summary>
internal static class InMemoryFiles
{
    public static GraphDocument Read(string text, ReadOptions options = null, string name = "g") =>
        Read(Encoding.UTF8.GetBytes(text), options, name);

    public static GraphDocument Read(byte[] bytes, ReadOptions options = null, string name = "g") =>
        ReadAll(bytes, options, name).Single();

    public static GraphDocument[] ReadAll(byte[] bytes, ReadOptions options = null, string name = "g") =>
        [.. GraphReader.Read(new MemoryStream(bytes), name, options)];

    public static string Refusal(string text, ReadOptions options = null) =>
        Refusal(Encoding.UTF8.GetBytes(text), options);

    public static string Refusal(byte[] bytes, ReadOptions options = null) =>
        Assert.Throws<InputException>(() => ReadAll(bytes, options)).Message;

    /// <summary>The number of vertices, then each edge and loop by name: "3: a-b b-c c-c".</summary>
    public static string Summary(this GraphDocument document) => $"{document.Graph.VertexCount}:" + string.Concat(
        document.Graph.Edges().Concat(document.Loops.Select(v => new Edge(v, v)))
            .Select(edge => $" {document.VertexName(edge.U)}-{document.VertexName(edge.V)}"));

    public static byte[] Written(Graph graph, GraphFormat format)
    {
        using var stream = new MemoryStream();
        GraphWriter.Write(graph, format, stream);
        return stream.ToArray();
    }

    public static byte[] Gzip(byte[] bytes)
    {
        using var stream = new MemoryStream();
        using (var gzip = new GZipStream(stream, CompressionLevel.Optimal))
            gzip.Write(bytes);
        return stream.ToArray();
    }
}
