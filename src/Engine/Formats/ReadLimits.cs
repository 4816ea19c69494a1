namespace VcRepro.Engine.Formats;

/// <summary>The largest input that the readers accept. docs/formats.md states the same numbers.</summary>
internal static class ReadLimits
{
    public const int Vertices = 100_000_000;
    public const int Edges = 500_000_000;
    public const int ComplementEdges = 100_000_000;
    public const int LineBytes = 64 << 20;
    public const int Cells = 8_000_000;
    public const int NameBytes = 1 << 30;
    public const int Nesting = 1_000;
    public const int TitleLines = 10;
}
