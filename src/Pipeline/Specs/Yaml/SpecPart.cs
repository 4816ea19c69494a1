using VcRepro.Engine;

namespace VcRepro.Pipeline.Specs;

/// <summary>A mapping in a spec. Its public properties are the keys; it remembers where each was written.</summary>
internal abstract class SpecPart
{
    internal SpecFile File { get; set; } = SpecFile.None;

    internal long Line { get; set; }

    /// <summary>The line of each key, and of each text in it as "key text".</summary>
    internal Dictionary<string, long> Lines { get; } = [];

    internal InputException Fault(string key, string cause, string? text = null)
    {
        long lineOfKey = Lines.GetValueOrDefault(key, Line);
        long line = Lines.GetValueOrDefault($"{key} {text}", lineOfKey);
        string? hint = OddSpaces.Describe(File.Text, line);
        return new(File.Name, line, hint is null ? cause : $"{cause}; {hint}");
    }

    internal InputException Unknown(string key, string what, string text, IEnumerable<string> choices) =>
        Fault(key, UnknownText(what, text, choices), text);

    internal static string UnknownText(string what, string text, IEnumerable<string> choices)
    {
        string advice = choices.Any() ? $"choose from {string.Join(", ", choices)}" : "none is defined";
        return $"unknown {what} '{text}'; {advice}";
    }
}

/// <summary>Selects this subclass for a mapping that has the key, with this value if one is given.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class WhenAttribute(string key, string? value = null) : Attribute
{
    public string Key => key;

    public string? Value => value;
}

/// <summary>Marks text that becomes a file name or a command-line argument, and so must be plain.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class IdentifierAttribute()
    : System.ComponentModel.DataAnnotations.RegularExpressionAttribute("^[A-Za-z0-9][A-Za-z0-9._+-]{0,63}$")
{
    public override string FormatErrorMessage(string name) =>
        $"{name} must start with a letter or digit and hold at most 64 letters, digits and . _ + -";
}
