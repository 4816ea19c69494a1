namespace VcRepro.Engine.Formats;

/// <summary>The vertices of a format that declares each by an id, before or after the edges that use it.</summary>
internal sealed class DeclaredVertices(Input input, GraphBuilder builder)
{
    private readonly Dictionary<string, int> vertices = [];
    private readonly List<string> ids = [];
    private readonly Dictionary<int, long> undeclared = []; // The line at which each was first used.

    public Func<int, string> Ids => vertex => ids[vertex];

    public int Declare(string id, long line)
    {
        int vertex = Use(id, line);
        bool wasUndeclared = undeclared.Remove(vertex);
        return wasUndeclared ? vertex : throw input.Error(line, $"two nodes have the id {id.Quoted()}");
    }

    public int Use(string id, long line)
    {
        if (vertices.TryGetValue(id, out int known))
            return known;
        int vertex = ids.Count;
        vertices.Add(id, vertex);
        ids.Add(id);
        undeclared.Add(vertex, line);
        builder.SetVertexCount(ids.Count);
        return vertex;
    }

    public void CheckAllDeclared()
    {
        if (undeclared.Count == 0)
            return;
        var (vertex, line) = undeclared.MinBy(use => use.Value);
        throw input.Error(line, $"an edge ends at {ids[vertex].Quoted()}, but no node has that id");
    }
}
