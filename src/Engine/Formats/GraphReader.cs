namespace VcRepro.Engine.Formats;

/// <summary>Reads graph files in any <see cref="GraphFormat"/>, compressed with gzip or not.</summary>
public static class GraphReader
{
    /// <summary>The graphs in a file, of which there is at least one. Each is read when it is asked for.</summary>
    /// <exception cref="InputException">The file is missing, faulty, ambiguous or too large.</exception>
    public static IEnumerable<GraphDocument> Read(string path, ReadOptions? options = null)
    {
        using var stream = Open(path);
        foreach (var document in Read(stream, path, options))
            yield return document;
    }

    /// <summary>The graphs in a stream, of which there is at least one. Each is read when it is asked for.</summary>
    /// <param name="stream">It need not be seekable, and is left open.</param>
    /// <param name="name">The file name to use in messages and documents.</param>
    /// <param name="options">How to read it.</param>
    /// <exception cref="InputException">The content is faulty, ambiguous or too large.</exception>
    public static IEnumerable<GraphDocument> Read(Stream stream, string name, ReadOptions? options = null)
    {
        var input = Decoding.Decompress(stream, name);
        using var documents = Parse(input, options ?? new()).GetEnumerator();
        if (!documents.MoveNext())
            throw input.Error(0, $"the file holds no graph");

        // A name depends on whether a second graph follows, so the reader stays one graph ahead.
        bool more = true;
        for (long position = 1; more; position++)
        {
            var document = documents.Current;
            more = documents.MoveNext();
            document.Position = more || position > 1 ? position : 0;
            yield return document;
        }
    }

    internal static FileStream Open(string path)
    {
        if (File.Exists(path))
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        string cause = Directory.Exists(path) ? "this is a folder, not a file" : "no such file";
        throw new InputException($"{path}: {cause}");
    }

    private static IEnumerable<GraphDocument> Parse(Input input, ReadOptions options)
    {
        bool isBinary = options.Format == GraphFormat.DimacsBinary
            || (options.Format is null or GraphFormat.Dimacs && Dimacs.IsBinary(input));
        if (isBinary)
            return ParseAs(GraphFormat.DimacsBinary, input, options);

        var text = Decoding.ToUtf8(input, options.Encoding);
        bool isTable =
            options.Format is GraphFormat.EdgeList or GraphFormat.AdjacencyMatrix or GraphFormat.AdjacencyList;
        if (options.Format is { } stated && !isTable)
            return ParseAs(stated, text, options);
        var start = new FileStart(text);
        if (options.Format is null && FormatDetection.Detect(text, start, options) is { } detected)
            return ParseAs(detected, text, options);
        return [TableReader.Read(text, start, options)];
    }

    private static IEnumerable<GraphDocument> ParseAs(GraphFormat format, Input input, ReadOptions options)
    {
        if (options.TwoSided && format != GraphFormat.MatrixMarket)
            throw input.Error(0, $"--two-sided applies to tables and matrices, not to {format.Name()}");
        var builder = new GraphBuilder(input, format, options);
        return format switch
        {
            GraphFormat.Dimacs or GraphFormat.Pace => [Dimacs.ReadText(input, builder)],
            GraphFormat.DimacsBinary => [Dimacs.ReadBinary(input, builder)],
            GraphFormat.Metis => [Metis.Read(input, builder)],
            GraphFormat.MatrixMarket => [new MatrixMarket(input, builder).Read(options.TwoSided)],
            GraphFormat.GraphML => new GraphML(input, options).Read(),
            GraphFormat.Gml => new Gml(input, options).Read(),
            GraphFormat.Pajek => new Pajek(input, options).Read(),
            GraphFormat.Graph6 or GraphFormat.Sparse6 => Graph6.Read(input, options),
            _ => throw new ArgumentOutOfRangeException(nameof(options), format, "Not a format."),
        };
    }
}
