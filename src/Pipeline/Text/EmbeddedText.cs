namespace VcRepro.Pipeline.Text;

/// <summary>The templates that are built into the tool.</summary>
internal static class EmbeddedText
{
    public static string Read(string name)
    {
        var stream = typeof(EmbeddedText).Assembly.GetManifestResourceStream(name);
        using var reader = new StreamReader(stream ?? throw new InvalidOperationException(name));
        return reader.ReadToEnd();
    }
}
