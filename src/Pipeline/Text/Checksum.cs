using System.IO.Hashing;
using System.Security.Cryptography;
using System.Text;

namespace VcRepro.Pipeline.Text;

internal static class Checksum
{
    public static string Sha256(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static string Sha256OfFile(string path)
    {
        using var file = File.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(file));
    }

    /// <summary>A quick hash, for telling things apart rather than for vouching for a download.</summary>
    public static UInt128 Of(string text) => XxHash128.HashToUInt128(Encoding.UTF8.GetBytes(text));

    public static string Of(IEnumerable<string> texts)
    {
        var hash = new XxHash128();
        foreach (var (i, text) in texts.Index())
            hash.Append(Encoding.UTF8.GetBytes(i == 0 ? text : $"\0{text}"));
        return $"{hash.GetCurrentHashAsUInt128():x32}";
    }
}
