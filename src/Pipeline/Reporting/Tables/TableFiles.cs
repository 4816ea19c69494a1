using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Tables;

/// <summary>A table's files in a run folder.</summary>
internal static class TableFiles
{
    public static (string Path, string Text)[] Of(TableSpec spec, RunView run)
    {
        var table = Table.Of(spec, run);
        var shown = table.ForReaders();
        string notes = run.Notes(spec);
        string path = $"tables/{NativePath.StemFor(spec.Id)}";
        return
        [
            ($"{path}.csv", CsvTable.Write(table, notes)),
            ($"{path}.md", MarkdownTable.Write(shown, spec.Label, notes)),
            ($"{path}.tex", LatexTable.Write(shown, spec, notes)),
        ];
    }
}
