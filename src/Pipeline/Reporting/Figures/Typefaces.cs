using System.Collections.Concurrent;
using System.Reflection;
using SkiaSharp;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>The fonts of figures: the one that the tool carries, and installed ones for what that lacks.</summary>
internal static class Typefaces
{
    private static readonly Lazy<SKTypeface[]> Installed = new(() => [.. OfSystem(), .. OfUser()]);
    private static readonly ConcurrentDictionary<string, bool> Warned = [];

    public static SKTypeface Bundled { get; } = ReadBundled();

    /// <summary>A font with every character of a text. If there is none, a warning says so.</summary>
    public static SKTypeface For(string text)
    {
        string lacking = string.Concat(text.EnumerateRunes().Distinct().Where(c => Bundled.GetGlyph(c.Value) == 0));
        if (lacking is "")
            return Bundled;
        var other = Installed.Value.FirstOrDefault(typeface => typeface.ContainsGlyphs(text));
        if (other is null && Warned.TryAdd(lacking, true))
            Terminal.Warn($"figures cannot show '{lacking}', since no font has all of '{text}'; "
                + "install one, or on Linux copy it to ~/.fonts");
        return other ?? Bundled;
    }

    /// <summary>A font whose letters are spaced alike at every scale.</summary>
    public static SKFont Font(string text, float size) =>
        new(For(text), size) { Subpixel = true, LinearMetrics = true };

    // The package's one resource is an index of its fonts, and then their files.
    private static SKTypeface ReadBundled()
    {
        var package = Assembly.LoadFile(Path.Combine(AppContext.BaseDirectory, "Avalonia.Fonts.Inter.dll"));
        using var reader = new BinaryReader(package.GetManifestResourceStream("!AvaloniaResources") ?? Stream.Null);
        int filesStart = sizeof(int) + reader.ReadInt32();
        reader.ReadInt64(); // The index's version, and its number of entries.
        while (reader.ReadString() is not "/Assets/Inter-Regular.ttf")
            reader.ReadInt64(); // Another file's offset and size.
        int offset = reader.ReadInt32(), size = reader.ReadInt32();
        reader.BaseStream.Position = filesStart + offset;
        return SKTypeface.FromData(SKData.CreateCopy(reader.ReadBytes(size)));
    }

    private static IEnumerable<SKTypeface> OfSystem() => SKFontManager.Default.FontFamilies
        .OrderBy(name => !name.Contains("Sans") || name.Contains("Mono"))
        .ThenBy(name => name, StringComparer.Ordinal)
        .Select(SKTypeface.FromFamilyName);

    // On Linux, Skia looks only in /usr/share/fonts, where only root can write.
    private static IEnumerable<SKTypeface> OfUser()
    {
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        string[] folders = [Path.Combine(home, ".fonts"), Path.Combine(home, ".local", "share", "fonts")];
        var below = new EnumerationOptions { RecurseSubdirectories = true };
        var files = folders.Where(Directory.Exists).SelectMany(folder => Directory.GetFiles(folder, "*", below));
        return files.Order(StringComparer.Ordinal).Select(file => SKTypeface.FromFile(file)).OfType<SKTypeface>();
    }
}
