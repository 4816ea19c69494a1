using System.Text;

namespace VcRepro.Engine.Formats;

/// <summary>How to read a graph file. What is left unset is recognised from the content.</summary>
public sealed record ReadOptions
{
    /// <summary>The file's format.</summary>
    public GraphFormat? Format { get; init; }

    /// <summary>Drop loops. Otherwise a loop forces its vertex into every cover.</summary>
    public bool IgnoreLoops { get; init; }

    /// <summary>Return the complement of each graph, without loops.</summary>
    public bool Complement { get; init; }

    /// <summary>Whether the first row of a table is a header.</summary>
    public bool? Header { get; init; }

    /// <summary>
    /// The ASCII character between a table's columns. A space stands for any run of spaces and tabs.
    /// </summary>
    public char? Separator { get; init; }

    /// <summary>The columns of an edge list that hold an edge's ends, counted from 0.</summary>
    public (int From, int To)? Columns { get; init; }

    /// <summary>
    /// Join an edge list's names that differ only in letter case, spacing, leading zeros or Unicode form.
    /// </summary>
    public bool MergeNames { get; init; }

    /// <summary>
    /// An edge list's two columns, or a matrix's rows and columns, hold different vertices even where their names are
    /// equal. The graph is bipartite.
    /// </summary>
    public bool TwoSided { get; init; }

    /// <summary>The encoding of a text file that has no byte-order mark.</summary>
    public Encoding? Encoding { get; init; }
}
