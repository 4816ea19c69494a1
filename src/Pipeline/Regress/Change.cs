namespace VcRepro.Pipeline.Regress;

/// <summary>Something of the base that the working tree does not give again.</summary>
/// <param name="Kind">A heading for all such changes, such as "Graphs that differ".</param>
/// <param name="Name">What changed.</param>
/// <param name="Detail">How it changed, if the kind does not say it all.</param>
internal sealed record Change(string Kind, string Name, string? Detail = null)
{
    public override string ToString() => Detail is null ? Name : $"{Name}: {Detail}";
}
