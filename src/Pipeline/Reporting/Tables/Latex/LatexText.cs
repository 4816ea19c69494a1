using System.Globalization;

namespace VcRepro.Pipeline.Reporting.Tables;

/// <summary>Text broken into lines, and the room that it takes in 7-point Computer Modern.</summary>
internal sealed class LatexText
{
    private const double BoldWidening = 1.16, StandInWidth = 42;

    private readonly List<string> lines;
    private readonly bool isBold;

    /// <param name="text">As readers should see it.</param>
    /// <param name="mostWidth">In points. Longer text is broken at a space, or anywhere if it has none.</param>
    /// <param name="isBold">Whether it is set in bold.</param>
    public LatexText(string text, double mostWidth, bool isBold = false)
    {
        this.isBold = isBold;
        double widening = isBold ? BoldWidening : 1;
        lines = Break(Escape.OneLine(text), mostWidth / widening);
        Width = widening * lines.Max(WidthOf);
    }

    /// <summary>In points. It errs on the wide side.</summary>
    public double Width { get; }

    public int Lines => lines.Count;

    /// <param name="alignment">The column's letter.</param>
    public string ToLatex(char alignment)
    {
        var escaped = lines.Select(line => isBold ? $@"\textbf{{{Escape.Latex(line)}}}" : Escape.Latex(line));
        string joined = string.Join(@"\\", escaped);
        return Lines == 1 ? joined : $@"\begin{{tabular}}[t]{{@{{}}{alignment}@{{}}}}{joined}\end{{tabular}}";
    }

    /// <summary>For LaTeX to break as it likes. A word that is wider than a line has gained a space.</summary>
    public string ToParagraph() => Escape.Latex(string.Join(' ', lines));

    private static List<string> Break(string text, double mostWidth)
    {
        List<string> lines = [];
        while (FittingLength(text, mostWidth) is var fitting && fitting < text.Length)
        {
            int space = text.LastIndexOf(' ', fitting);
            int end = space > 0 ? space : fitting;
            lines.Add(text[..end]);
            text = text[end..].TrimStart();
        }
        lines.Add(text);
        return lines;
    }

    // At least one character, and never half of one.
    private static int FittingLength(string text, double mostWidth)
    {
        int length = 0;
        double width = 0;
        while (length < text.Length)
        {
            int next = StringInfo.GetNextTextElementLength(text, length);
            width += WidthOf(text.Substring(length, next));
            if (width > mostWidth && length > 0)
                break;
            length += next;
        }
        return length;
    }

    private static double WidthOf(string text) => text.Sum(WidthOf);

    // The widest of each class of characters in the font's metrics.
    private static double WidthOf(char c) => c switch
    {
        ' ' or '.' or ',' or ':' or '-' or 'i' or 'j' or 'l' or 'f' => 2.75,
        '(' or ')' or 'r' or 's' or 't' or 'I' => 3.2,
        (>= '0' and <= '9') or 'a' or 'c' or 'e' or 'g' or 'o' => 4,
        'm' or 'w' or '%' or '#' => 6.6,
        >= 'a' and <= 'z' => 4.45,
        > '~' when LatexCharacters.NeedsStandIn(c) => StandInWidth,
        'M' or 'W' or > '~' => 8.1,
        _ => 6.25,
    };
}
