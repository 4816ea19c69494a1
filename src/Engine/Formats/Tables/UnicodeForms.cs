using System.Text;

namespace VcRepro.Engine.Formats;

/// <summary>Unicode can write one letter in several ways, which look alike: macOS stores ë as e and a mark.</summary>
internal static class UnicodeForms
{
    private const int WideOffset = 'Ａ' - 'A';

    // .NET normalizes only with the ICU library, which the tool runs without. These cover Europe's usual letters.
    private static readonly (char Mark, string Plain, string Marked)[] Accents =
    [
        ('\u0300', "AEIOUaeiou", "ÀÈÌÒÙàèìòù"),
        ('\u0301', "AEIOUYaeiouyCcLlNnRrSsZz", "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź"),
        ('\u0302', "AEIOUaeiouCcGgHhJjSsWwYy", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"),
        ('\u0303', "ANOanoIiUu", "ÃÑÕãñõĨĩŨũ"),
        ('\u0304', "AaEeIiOoUu", "ĀāĒēĪīŌōŪū"),
        ('\u0306', "AaEeGgIiOoUuИи", "ĂăĔĕĞğĬĭŎŏŬŭЙй"),
        ('\u0307', "CcEeGgIZz", "ĊċĖėĠġİŻż"),
        ('\u0308', "AEIOUaeiouyYЕе", "ÄËÏÖÜäëïöüÿŸЁё"),
        ('\u030A', "AaUu", "ÅåŮů"),
        ('\u030B', "OoUu", "ŐőŰű"),
        ('\u030C', "CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž"),
        ('\u0326', "SsTt", "ȘșȚț"),
        ('\u0327', "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"),
        ('\u0328', "AaEeIiUu", "ĄąĘęĮįŲų"),
    ];

    /// <summary>The name with one form for each letter.</summary>
    public static string Normalize(string name)
    {
        if (Ascii.IsValid(name))
            return name;
        var letters = new StringBuilder();
        // The library refuses the non-character U+FFFE.
        foreach (char letter in name.Replace('\uFFFE', '\uFFFD').Normalize(NormalizationForm.FormKC))
        {
            if (letters.Length > 0 && Compose(letters[^1], letter) is char marked)
                letters[^1] = marked;
            else
                letters.Append(letter is >= '！' and <= '～' ? (char)(letter - WideOffset) : letter);
        }
        return letters.ToString();
    }

    private static char? Compose(char letter, char mark)
    {
        foreach (var accent in Accents)
            if (accent.Mark == mark && accent.Plain.Contains(letter))
                return accent.Marked[accent.Plain.IndexOf(letter)];
        return null;
    }
}
