using System.Globalization;
using System.Text;

namespace VcRepro.Engine.Formats;

/// <summary>Words and numbers in a line of bytes, found without making a string.</summary>
internal static class ByteText
{
    /// <summary>Spaces and tabs, and also stray control characters such as the Ctrl-Z that ends a DOS file.</summary>
    public static bool IsBlank(byte b) => b <= ' ';

    public static ReadOnlySpan<byte> Trimmed(this ReadOnlySpan<byte> text)
    {
        while (!text.IsEmpty && IsBlank(text[0]))
            text = text[1..];
        while (!text.IsEmpty && IsBlank(text[^1]))
            text = text[..^1];
        return text;
    }

    public static bool IsComment(this ReadOnlySpan<byte> line) => line.Trimmed() is [(byte)'#' or (byte)'%', ..];

    /// <summary>Removes the first word from the text and returns it. It is empty when none is left.</summary>
    public static ReadOnlySpan<byte> NextWord(this scoped ref ReadOnlySpan<byte> text)
    {
        int start = 0;
        while (start < text.Length && IsBlank(text[start]))
            start++;
        int end = start;
        while (end < text.Length && !IsBlank(text[end]))
            end++;
        var word = text[start..end];
        text = text[end..];
        return word;
    }

    /// <summary>Whether the word is this keyword, in any letter case.</summary>
    public static bool Is(this ReadOnlySpan<byte> word, string keyword) => Ascii.EqualsIgnoreCase(word, keyword);

    public static bool Begins(this ReadOnlySpan<byte> text, string prefix) =>
        text.Length >= prefix.Length && text[..prefix.Length].Is(prefix);

    /// <summary>Reads a word of at most 18 digits, which cannot overflow.</summary>
    public static bool IsWhole(this ReadOnlySpan<byte> word, out long value)
    {
        value = 0;
        foreach (byte b in word)
        {
            if (!char.IsAsciiDigit((char)b))
                return false;
            value = 10 * value + (b - '0');
        }
        return word.Length is > 0 and <= 18;
    }

    /// <summary>Reads a whole number that has no leading zero.</summary>
    public static bool IsPlainNumber(this ReadOnlySpan<byte> word, out long value) =>
        word.IsWhole(out value) && (word[0] != '0' || word.Length == 1);

    public static bool IsReal(this ReadOnlySpan<byte> word, out double value) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    /// <summary>The whole number that the format demands here.</summary>
    public static long Whole(this Input input, ReadOnlySpan<byte> word, string meaning)
    {
        if (word.IsWhole(out long value))
            return value;
        if (word.IsEmpty || word.ContainsAnyExceptInRange((byte)'0', (byte)'9'))
            throw input.Unexpected(word, meaning);
        throw input.Error($"{word.Quoted()} is beyond the limit for {meaning}");
    }

    public static InputException Unexpected(this Input input, ReadOnlySpan<byte> found, string expected) =>
        input.Error($"expected {expected}, found {(found.IsEmpty ? "nothing" : found.Quoted())}");

    /// <summary>The start of the text, for a message.</summary>
    public static string Quoted(this string text) =>
        (text.Length <= 60 ? $"'{text}'" : $"'{text[..60]}…'").Replace('\t', ' ');

    public static string Quoted(this ReadOnlySpan<byte> text) =>
        Encoding.UTF8.GetString(text[..Math.Min(text.Length, 256)]).Quoted();
}
