using System.ComponentModel;

namespace VcRepro.Pipeline.Specs;

[When("files"), Description("Graphs read from files.")]
internal sealed class FilesSpec : ReadingSpec
{
    [Description("Paths or globs, relative to the spec. * matches within a name, and ** across folders.")]
    public required List<string> Files { get; init; }
}
