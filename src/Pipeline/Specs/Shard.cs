using System.Text.Json.Serialization;
using VcRepro.Engine;

namespace VcRepro.Pipeline.Specs;

/// <summary>Part <paramref name="Index"/> of <paramref name="Count"/>, counted from 0.</summary>
internal sealed record Shard(int Index, int Count)
{
    public const int MaxCount = 10_000;

    [JsonIgnore]
    public bool IsValid => Index >= 0 && Index < Count && Count <= MaxCount;

    public static Shard Parse(string text)
    {
        if (text.Split('/') is [var i, var n]
            && WrittenNumber.PlainWhole<int>(i) is int index && WrittenNumber.PlainWhole<int>(n) is int count
            && new Shard(index, count) is { IsValid: true } shard)
            return shard;
        throw new InputException(
            $"--shard must be I/N with 0 ≤ I < N ≤ {MaxCount.Grouped()}, such as 0/4, not '{text}'");
    }

    public override string ToString() => $"{Index}/{Count}";
}
