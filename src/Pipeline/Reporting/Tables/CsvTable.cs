namespace VcRepro.Pipeline.Reporting.Tables;

/// <summary>Writes a table for programs to read.</summary>
internal static class CsvTable
{
    public static string Write(Table table, string notes)
    {
        if (table.Records is { } records)
            return records.ToCsv();
        var rows = table.Rows.Select(row => row.Cells.Select(cell => cell.Data).ToArray());
        return new Grid([.. table.Headings.Select(heading => heading.Key)], [.. rows]).ToCsv(notes);
    }
}
