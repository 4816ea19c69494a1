namespace VcRepro.Pipeline.Specs;

/// <summary>
/// One way to read the published method: the sample to use, and the variants that depart from the text.
/// </summary>
internal sealed record Interpretation(string Sample, params VariantSpec[] Variants)
{
    public string Name => string.Join(" and ", Variants.Select(variant => variant.Name));

    /// <summary>The algorithm that runs in place of the stated one.</summary>
    public string Swap(string algorithm) =>
        Variants.Select(variant => variant.Swaps.GetValueOrDefault(algorithm)).FirstOrDefault(swap => swap is not null)
        ?? algorithm;

    /// <summary>
    /// The readings to try for an item on a sample: the stated one, and then every combination of the variants that
    /// bear on it, smallest first. There are none for an item with nothing to judge.
    /// </summary>
    public static List<Interpretation> All(Study study, ItemSpec item, string sample, IReadOnlyList<string>? algorithms = null)
    {
        if (study.Published is not { } published)
            return item is ClaimSpec ? [new(sample)] : [];
        if (item is not ClaimSpec && !published.Covers(item))
            return [];

        var (variants, stated) = (published.Spec.Variants, published.StatedSample(sample));
        var given = variants.FirstOrDefault(
            variant => variant.StatedIn.Contains(item.Id) && variant.Samples.ContainsKey(stated));
        // A claim names its own sample, which may itself be a variant.
        List<Interpretation> interpretations = [new(item is ClaimSpec ? sample : given?.Samples[stated] ?? stated)];
        foreach (var variant in variants.Where(variant => variant.Samples.ContainsKey(interpretations[0].Sample)))
            interpretations.Add(new(variant.Samples[interpretations[0].Sample], variant));

        // A claim or a formula is about the algorithm that it names, so no other can explain it.
        foreach (var variant in item is ClaimSpec or TableSpec { Kind: TableKind.PathRatio } ? [] : variants)
        {
            var swaps = (algorithms ?? item.AlgorithmIds).Where(variant.Swaps.ContainsKey)
                .Select(id => variant.Swaps[id]).ToList();
            if (swaps is [])
                continue;
            var extra = swaps.Except(study.Algorithms).ToList();
            foreach (var interpretation in interpretations.FindAll(interpretation => extra.All(study.Sample(interpretation.Sample).Also.Contains)))
                interpretations.Add(interpretation with { Variants = [.. interpretation.Variants, variant] });
        }
        return [.. interpretations.OrderBy(interpretation => interpretation.Variants.Length)];
    }
}
