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
        return
        [
            ($"tables/{spec.Id}.csv", CsvTable.Write(table, notes)),
            ($"tables/{spec.Id}.md", MarkdownTable.Write(shown, spec.Label, notes)),
            ($"tables/{spec.Id}.tex", LatexTable.Write(shown, spec, notes)),
        ];
    }
}
