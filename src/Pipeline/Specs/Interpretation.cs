namespace VcRepro.Pipeline.Specs;

/// <summary>
/// One way to read the published method: the sample to use, and the variants that depart from the text.
/// </summary>
internal sealed record Interpretation(string Sample, params VariantSpec[] Variants)
{
    /// <summary>The variants' names, or nothing for the method as stated.</summary>
    public string Name => string.Join(" and ", Variants.Select(variant => variant.Name));

    /// <summary>The algorithm that runs in place of the stated one.</summary>
    public string Swap(string algorithm) =>
        Variants.FirstOrDefault(variant => variant.Swaps.ContainsKey(algorithm))?.Swaps[algorithm] ?? algorithm;

    /// <summary>
    /// The interpretations to try for some algorithms of an item on a sample: the stated one, and then every
    /// combination of the variants that bear on them, smallest first. There are none if no verdict needs them.
    /// </summary>
    public static List<Interpretation> All(
        Study study, ItemSpec item, string sample, IReadOnlyList<string>? algorithms = null)
    {
        if (study.Published is not { } published)
            return item is ClaimSpec ? [new(sample)] : [];
        algorithms ??= item.AlgorithmIds;
        if (!HasVerdict(published, item, algorithms))
            return [];

        var stated = new Interpretation(StatedSample(published, item, sample));
        List<Interpretation> all = [stated];
        foreach (var variant in published.Spec.Variants)
            all = Extend(all, each => each.WithSampleOf(variant));

        // A claim or a formula is about the algorithm that it names, so no other can explain it.
        if (item is not (ClaimSpec or TableSpec { Kind: TableKind.PathRatio }))
            foreach (var variant in published.Spec.Variants)
                all = Extend(all, each => each.WithSwapsOf(variant, algorithms, study));

        var others = all.Skip(1).Where(each => each.SampleAdmits(algorithms, study));
        return [stated, .. others.OrderBy(each => each.Variants.Length)];
    }

    /// <summary>A cell's verdict involves its own algorithm alone, unless it is a rank.</summary>
    private static bool HasVerdict(PublishedValues published, ItemSpec item, IReadOnlyList<string> algorithms) =>
        item switch
        {
            ClaimSpec => true,
            TableSpec { Kind: not TableKind.Rank } => algorithms is [var only]
                && published.Cells.Any(cell => cell.Id == item.Id && cell.Algorithm == only),
            _ => published.Covers(item),
        };

    private static List<Interpretation> Extend(List<Interpretation> all, Func<Interpretation, Interpretation?> vary) =>
        [.. all, .. all.Select(vary).OfType<Interpretation>()];

    private static string StatedSample(PublishedValues published, ItemSpec item, string sample)
    {
        // A claim names its own sample, which may itself be a variant.
        if (item is ClaimSpec)
            return sample;
        string stated = published.StatedSample(sample);
        var statedVariant = published.Spec.Variants.FirstOrDefault(
            variant => variant.StatedIn.Contains(item.Id) && variant.Samples.ContainsKey(stated));
        return statedVariant?.Samples[stated] ?? stated;
    }

    /// <summary>Null if the variant does not replace this sample.</summary>
    private Interpretation? WithSampleOf(VariantSpec variant) =>
        variant.Samples.TryGetValue(Sample, out string? replacement) ? new(replacement, [.. Variants, variant]) : null;

    /// <summary>Null if the variant swaps none of the algorithms, or brings in one that the sample lacks.</summary>
    private Interpretation? WithSwapsOf(VariantSpec variant, IReadOnlyList<string> algorithms, Study study)
    {
        var swappedIn = algorithms.Where(variant.Swaps.ContainsKey).Select(id => variant.Swaps[id]).ToList();
        bool applies = swappedIn is not [] && !Variants.Contains(variant) && SampleRuns(swappedIn, study);
        return applies ? new(Sample, [.. Variants, variant]) : null;
    }

    /// <summary>A sample that lists its own algorithms serves as a variant for those alone.</summary>
    private bool SampleAdmits(IReadOnlyList<string> algorithms, Study study) =>
        study.Sample(Sample).Algorithms is [] || SampleRuns(algorithms.Select(Swap), study);

    private bool SampleRuns(IEnumerable<string> algorithms, Study study) =>
        !algorithms.Except(study.AlgorithmsOn(study.Sample(Sample))).Any();
}
