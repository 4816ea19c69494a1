namespace VcRepro.Engine.Generators;

/// <summary>
/// Textbook graphs. All but the torus are bipartite, so their optimum is the size of a maximum matching.
/// </summary>
internal static class ClassicGraphs
{
    public static GeneratedGraph Path(int n) => Grid(1, n);

    public static GeneratedGraph Star(int n)
    {
        var edges = new Wiring();
        edges.Fan(0, 1, n - 1);
        return new(edges.ToGraph(n), optimum: Math.Min(1, n - 1));
    }

    public static GeneratedGraph Grid(int rows, int columns) =>
        new(GridEdges(rows, columns).ToGraph(rows * columns), optimum: rows * columns / 2);

    public static GeneratedGraph Torus(int rows, int columns)
    {
        // A side of 1 or 2 has nothing to wrap around: the edge would be a loop, or is already there.
        var edges = GridEdges(rows, columns);
        if (columns > 2)
            for (int row = 0; row < rows; row++)
                edges.Join(row * columns, row * columns + columns - 1);
        if (rows > 2)
            for (int column = 0; column < columns; column++)
                edges.Join(column, (rows - 1) * columns + column);
        int independent = Math.Min(rows * IndependentOnCycle(columns), columns * IndependentOnCycle(rows));
        return new(edges.ToGraph(rows * columns), optimum: rows * columns - independent);
    }

    public static double TorusEdgeCount(double rows, double columns) =>
        rows * EdgesOnCycle(columns) + columns * EdgesOnCycle(rows);

    public static GeneratedGraph Hypercube(int dimension)
    {
        var edges = new Wiring();
        int n = 1 << dimension;
        for (int v = 0; v < n; v++)
            for (int bit = 1; bit < n; bit *= 2)
                if ((v & bit) == 0)
                    edges.Join(v, v | bit);
        return new(edges.ToGraph(n), optimum: n / 2);
    }

    public static (double Vertices, double Edges) HypercubeSize(int dimension)
    {
        double vertices = 1 << dimension;
        return (vertices, vertices * dimension / 2);
    }

    public static GeneratedGraph CompleteBipartite(int side)
    {
        var edges = new Wiring();
        for (int v = 0; v < side; v++)
            edges.Fan(v, side, side);
        return new(edges.ToGraph(2 * side), optimum: side);
    }

    // The "cycles" on one and two vertices are a point and an edge.
    private static int IndependentOnCycle(int length) => Math.Max(1, length / 2);

    private static double EdgesOnCycle(double length) => length > 2 ? length : length - 1;

    private static Wiring GridEdges(int rows, int columns)
    {
        var edges = new Wiring();
        for (int v = 0; v < rows * columns; v++)
        {
            if (v % columns > 0)
                edges.Join(v - 1, v);
            if (v >= columns)
                edges.Join(v - columns, v);
        }
        return edges;
    }
}
