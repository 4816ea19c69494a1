namespace VcRepro.Pipeline.Specs;

/// <summary>What a study has that an earlier one had not, for Regress to leave out.</summary>
internal static class StudyAdditions
{
    /// <summary>Takes out the new items, samples and algorithms, but no sample that is still referred to.</summary>
    public static void Remove(IReadOnlyList<StudySpec> parts, Study earlier)
    {
        var items = earlier.Items.Select(item => item.Id).ToHashSet();
        foreach (var part in parts)
        {
            part.Tables.RemoveAll(table => !items.Contains(table.Id));
            part.Figures.RemoveAll(figure => !items.Contains(figure.Id));
            part.Claims.RemoveAll(claim => !items.Contains(claim.Id));
        }

        var keptItems = parts.SelectMany(part => part.Tables.Concat<ItemSpec>(part.Figures).Concat(part.Claims));
        var variants = parts[0].Published?.Variants ?? [];
        HashSet<string> samples =
        [
            .. earlier.Samples.Select(sample => sample.Id),
            .. keptItems.SelectMany(item => item.SampleIds),
            .. variants.SelectMany(variant => variant.Samples.Keys.Concat(variant.Samples.Values)),
        ];
        foreach (var part in parts)
            part.Samples.RemoveAll(sample => !samples.Contains(sample.Id));

        parts[0].Algorithms.RemoveAll(id => !earlier.Algorithms.Contains(id));
    }

    /// <summary>Whether the earlier study has the published value that a row gives, as any number.</summary>
    public static bool WasPublished(CsvRow row, Study earlier) => earlier.Published is { } published
        && (row.Columns.Contains("statistic")
            ? published.Cells.Any(cell => cell.Row.Cells.AsSpan(..4).SequenceEqual(row.Cells.AsSpan(..4)))
            : published.Histograms.ContainsKey(row["id"]));
}
