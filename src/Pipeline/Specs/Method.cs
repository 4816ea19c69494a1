namespace VcRepro.Pipeline.Specs;

/// <summary>
/// What runs behind one published number or claim. There are two methods: the one that the publication states, and the
/// reconstruction, which applies all the study's variants together.
/// </summary>
/// <param name="Sample">The graphs.</param>
/// <param name="Algorithms">What runs on them: one for a number, and any number for a claim.</param>
/// <param name="Variants">Those that changed the sample or the algorithm.</param>
internal sealed record Method(string Sample, IReadOnlyList<string> Algorithms, IReadOnlyList<VariantSpec> Variants)
{
    /// <summary>The variants' names, or nothing if none bears on it.</summary>
    public string Changes => string.Join(" and ", Variants.Select(variant => variant.Name));

    public static Method AsStated(Study study, ItemSpec item, string sample, params IReadOnlyList<string> algorithms)
    {
        // A claim names its own sample, which may itself be a variant.
        if (item is ClaimSpec)
            return new(sample, algorithms, []);
        string described = study.Described(sample);
        var statedVariant = study.Variants.FirstOrDefault(
            variant => variant.StatedIn.Contains(item.Id) && variant.Samples.ContainsKey(described));
        return new(statedVariant?.Samples[described] ?? described, algorithms, []);
    }

    /// <summary>A claim or a formula is about the algorithm that it names, so only its graphs can change.</summary>
    public static bool AllowsSwaps(ItemSpec item) => item is not (ClaimSpec or TableSpec { AllowsSwaps: false });

    /// <summary>This method, with every variant that bears on it.</summary>
    public Method Reconstructed(Study study, bool withSwaps)
    {
        var bearing = new HashSet<VariantSpec>();
        var algorithms = new List<string>();
        foreach (string id in Algorithms)
        {
            var swap = study.Variants.FirstOrDefault(variant => withSwaps && variant.Swaps.ContainsKey(id));
            algorithms.Add(swap?.Swaps[id] ?? id);
            if (swap is not null)
                bearing.Add(swap);
        }

        string sample = Sample;
        foreach (var variant in study.Variants)
            if (variant.Samples.TryGetValue(sample, out string? next) && Serves(study.Sample(next), algorithms))
            {
                sample = next;
                bearing.Add(variant);
            }
        return new(sample, algorithms, [.. study.Variants.Where(bearing.Contains)]);
    }

    /// <summary>A sample that lists its own algorithms is a variant for those alone.</summary>
    private bool Serves(SampleSpec sample, List<string> swapped) =>
        sample.Algorithms is []
        || Algorithms.All(sample.Algorithms.Contains)
        || swapped.All(sample.Algorithms.Union(sample.Also).Contains);
}
