using System.ComponentModel;

namespace VcRepro.Pipeline.Specs;

[Description("Published graphs that samples can use by one name, as in {set: dimacs}.")]
internal sealed class SetDefinition : SpecPart
{
    [Description("Its name in samples."), Identifier]
    public required string Id { get; init; }

    [Description("What its graphs are.")]
    public string? Description { get; init; }

    [Description("Who made them, and who serves them.")]
    public string? Credit { get; init; }

    public required List<DataFilesSpec> Graphs { get; init; }

    internal IEnumerable<DataFile> DataFiles => Graphs.SelectMany(entry => entry.DataFiles);
}
