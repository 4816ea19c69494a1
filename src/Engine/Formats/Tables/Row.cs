namespace VcRepro.Engine.Formats;

/// <summary>A row of a table, without the empty cells at its end, and the line on which it starts.</summary>
internal sealed record Row(long Line, string[] Cells)
{
    public int Width => Cells.Length;

    public int Filled => Cells.Count(cell => cell != "");

    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}
