using System.Xml.Linq;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>Makes Skia's SVG the same in every run, and fit for an editor.</summary>
internal static class Svg
{
    public static string Tidy(string text)
    {
        var root = XElement.Parse(text);
        root.SetAttributeValue("viewBox", $"0 0 {root.Attribute("width")?.Value} {root.Attribute("height")?.Value}");
        RenumberClips(root);
        foreach (var label in root.Descendants(root.Name.Namespace + "text"))
            JoinLetters(label);
        return $"{root.ToString().ReplaceLineEndings("\n")}\n";
    }

    // Skia numbers them across all threads, so their names would depend on what else is being drawn.
    private static void RenumberClips(XElement root)
    {
        var references = new Dictionary<string, string>();
        foreach (var (i, id) in root.Descendants().Attributes("id").Index())
        {
            references[$"url(#{id.Value})"] = $"url(#clip{i})";
            id.Value = $"clip{i}";
        }
        foreach (var reference in root.Descendants().Attributes("clip-path"))
            reference.Value = references[reference.Value];
    }

    // Skia gives each letter its own place, which looks wrong in any other font and cannot be edited. A
    // viewer may lack our font, so the label keeps its width instead.
    private static void JoinLetters(XElement label)
    {
        foreach (var places in label.Attributes().Where(attribute => attribute.Name.LocalName is "x" or "y"))
            places.Value = places.Value.Split(',')[0];
        label.Value = label.Value.Trim();
        label.SetAttributeValue("font-family", $"{label.Attribute("font-family")?.Value}, Arial, sans-serif");
        using var font = Typefaces.Font(label.Value, (float?)label.Attribute("font-size") ?? 0);
        label.SetAttributeValue("textLength", MathF.Round(font.MeasureText(label.Value), 1));
        label.SetAttributeValue("lengthAdjust", "spacingAndGlyphs");
    }
}
