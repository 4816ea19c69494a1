using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;

namespace VcRepro.Pipeline.Text;

/// <summary>Spells text for pdfLaTeX without any package. A character that it does not know would stop it.</summary>
internal static partial class LatexCharacters
{
    // What LaTeX's own ot1enc.dfu and ts1enc.dfu declare, and what only t1enc.dfu does.
    private const string Known = "\u00A0\u00AD¡¢£¤¥¦§¨©ª®¯´µ¶¸º¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöø"
        + "ùúûüýÿĀāĂăĆćĈĉĊċČčĎďĒēĔĕĖėĚěĜĝĞğĠġĢģĤĥĨĩĪīĬĭİıĲĳĴĵĶķĹĺĻļĽľŁłŃńŅņŇňŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŨũŪūŬŭŮůŰű"
        + "ŴŵŶŷŸŹźŻżŽžƒǄǅǆǇǈǉǊǋǌǍǎǏǐǑǒǓǔǢǣǦǧǨǩǰǴǵȘșȚțȲȳȷˇ˘˙˝฿ḂḃḍḞḟḠḡḥḰḱḷṃṅṇṛṣṭẎẏẐẑẞỲỳ‐‑‒–—―‘’“”†‡•…‰‱※‽⁄⁎⁒₡₤₦₩₫€₱"
        + "℃№℗℞℠™℧℮␢␣◦◯♪ﬀﬁﬂﬃﬄ";

    private const string KnownInT1 = "«»ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ˛‚„‹›";

    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵏ", RaisedPlain = "0123456789+-=()nik";
    private const string Lowered = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₙᵢⱼₖₘₓ", LoweredPlain = "0123456789+-=()nijkmx";

    // macOS writes é as e and then one of these marks.
    private const string Marks = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327";
    private const string Accents = "`'^~=u.\"rHvdc";

    // Each word is a character, and then its spelling in mathematics.
    private static readonly Dictionary<char, string> Mathematics = """
        α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa λ\lambda
        μ\mu ν\nu ξ\xi οo π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi
        ω\omega Γ\Gamma Δ\Delta ∆\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega Ω\Omega
        Α\mathrm{A} Β\mathrm{B} Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H} Ι\mathrm{I} Κ\mathrm{K} Μ\mathrm{M} Ν\mathrm{N}
        Ο\mathrm{O} Ρ\mathrm{P} Τ\mathrm{T} Χ\mathrm{X} ℕ\mathbf{N} ℤ\mathbf{Z} ℚ\mathbf{Q} ℝ\mathbf{R} ℂ\mathbf{C}
        << >> || −- ∗* ∕/ ±\pm ∓\mp ×\times ÷\div ·\cdot ⋅\cdot ∙\bullet ∘\circ °^\circ ′' ″'' √\surd ∞\infty
        ≤\le ≥\ge ⩽\le ⩾\ge ≦\le ≧\ge ≠\ne ≈\approx ∼\sim ≃\simeq ≅\cong ≡\equiv ≪\ll ≫\gg ∝\propto ≺\prec ≻\succ
        ≔:= ∈\in ∉\notin ∋\ni ⊂\subset ⊃\supset ⊆\subseteq ⊇\supseteq ∪\cup ∩\cap ∖\setminus ∅\emptyset ∀\forall
        ∃\exists ¬\neg ∧\wedge ∨\vee ⊕\oplus ⊗\otimes ⊥\perp ∣\mid ∥\parallel ‖\| ∑\sum ∏\prod ∫\int ∂\partial
        ∇\nabla ℓ\ell ℵ\aleph →\to ←\gets ↔\leftrightarrow ↑\uparrow ↓\downarrow ⇒\Rightarrow ⇐\Leftarrow
        ⇔\Leftrightarrow ↦\mapsto ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ⟨\langle ⟩\rangle ⋯\cdots ⋆\star △\triangle
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
        .ToDictionary(word => word[0], word => word[1..]);

    // One text may stand in many cells and tables.
    private static readonly ConcurrentDictionary<string, bool> Reported = [];

    /// <summary>A character that cannot be set gets a stand-in such as <c>[U+4E2D]</c>, and a warning.</summary>
    public static string Spell(string text)
    {
        var missing = new List<string>();
        string spelled = Piece().Replace(text, piece =>
        {
            if (Spelling(piece.Value) is { } spelling)
                return spelling;
            missing.Add(piece.Value);
            return string.Concat(piece.Value.EnumerateRunes().Select(StandIn));
        });
        string unset = string.Concat(missing.Distinct());
        if (unset is not "" && Reported.TryAdd(unset, true))
            Terminal.Warn($"pdfLaTeX cannot set '{unset}' in '{text}', so the .tex file has a stand-in for each");
        return spelled;
    }

    public static bool NeedsStandIn(char c) => Spelling(c) is null;

    private static string StandIn(Rune rune) =>
        (rune.IsBmp ? Spelling((char)rune.Value) : null) ?? $"{{[}}U+{rune.Value:X4}{{]}}";

    private static string? Spelling(string piece) => piece switch
    {
        [var only] => Spelling(only),
        [var letter, var mark] when char.IsAsciiLetter(letter) && Marks.Contains(mark) =>
            $@"\{Accents[Marks.IndexOf(mark)]}{{{(letter is 'i' && mark < '\u0320' ? @"\i" : letter)}}}",
        _ => null,
    };

    private static string? Spelling(char c) => c switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $"\\{c}",
        '[' or ']' or '*' => $"{{{c}}}", // After \\ these would be read as its arguments.
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '\uFFFD' => "?",
        (>= '\u2000' and <= '\u200A') or '\u202F' or '\u205F' or '\u3000' => " ",
        (>= '\u200B' and <= '\u200F') or '\u2060' or '\uFE0F' or '\uFEFF' => "",
        _ when Mathematics.TryGetValue(c, out string? symbol) => $"${symbol}$",
        _ when char.IsAscii(c) || Known.Contains(c) => $"{c}",
        _ when KnownInT1.Contains(c) => $@"{{\fontencoding{{T1}}\selectfont {c}}}",
        _ when Raised.Contains(c) => $"$^{RaisedPlain[Raised.IndexOf(c)]}$",
        _ when Lowered.Contains(c) => $"$_{LoweredPlain[Lowered.IndexOf(c)]}$",
        _ => null,
    };

    // A letter with a mark, the two halves of a character beyond U+FFFF, or any other character.
    [GeneratedRegex(@"(?s)[A-Za-z][\u0300-\u036F]|[\uD800-\uDBFF][\uDC00-\uDFFF]|.")]
    private static partial Regex Piece();
}
