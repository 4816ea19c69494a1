using VcRepro.Engine;
using VcRepro.Engine.Algorithms;

namespace VcRepro.Pipeline.Specs;

/// <summary>A spec and everything that it includes, with the defaults filled in and every reference checked.</summary>
internal sealed class Study
{
    private static readonly string[] IncludableKeys =
        ["version", "include", "programs", "sets", "samples", "tables", "figures", "claims"];

    private readonly StudyFiles files;

    // A lookup, since ids are not yet known to be unique.
    private readonly ILookup<string, SampleSpec> samplesById;

    private Study(StudySpec root, SpecFile? attached, Study? earlier = null)
    {
        Root = root;
        files = new(root.File, attached);
        List<StudySpec> parts = [Root];
        for (int i = 0; i < parts.Count; i++)
            parts.AddRange([.. parts[i].Include.Select(path => ReadIncluded(parts[i], path))]);
        if (earlier is not null)
            StudyAdditions.Remove(parts, earlier);

        Programs = ProgramParameters.Expand(parts);
        Samples = [.. parts.SelectMany(part => part.Samples)];
        samplesById = Samples.ToLookup(sample => sample.Id);
        Sets = new(
            [.. parts.SelectMany(part => part.Sets)], [.. Samples.SelectMany(sample => sample.Graphs)], Root.File);
        Algorithms = Root.Algorithms is []
            ? [.. AlgorithmRegistry.Standard.Select(a => a.Id), .. Programs.Select(p => p.Id)]
            : Root.Algorithms;
        Items = ItemsOf(parts);
        foreach (var item in Items)
            item.Default(this);
        ReadStatedSizes();

        if (Root.Published is { } published)
            Published = PublishedValues.Read(
                published,
                published.Tables is null ? null : files.Open(published, "tables", published.Tables),
                published.Histograms is null ? null : files.Open(published, "histograms", published.Histograms),
                [.. Items.OfType<FigureSpec>()],
                row => earlier is null || StudyAdditions.WasPublished(row, earlier));
    }

    /// <summary>The paper's study: the clone's own files if the tool was built there, or else its copy.</summary>
    public static string PaperPath
    {
        get
        {
            // A build lies in CLONE/src/PROJECT/bin/CONFIGURATION/FRAMEWORK/.
            var bin = new DirectoryInfo(AppContext.BaseDirectory).Parent?.Parent;
            string? clone = bin is { Name: "bin" } ? bin.Parent?.Parent?.Parent?.FullName : null;
            bool isInClone = clone is not null && File.Exists(Path.Combine(clone, "VcRepro.sln"));
            return Path.Combine(isInClone ? clone! : AppContext.BaseDirectory, "experiments", "paper.yaml");
        }
    }

    public StudySpec Root { get; }

    public string Title => Root.Title ?? Path.GetFileNameWithoutExtension(Root.File.Name);

    /// <summary>Every file that was read, the root first.</summary>
    public IReadOnlyList<SpecFile> Files => files.All;

    /// <summary>What runs on every sample.</summary>
    public IReadOnlyList<string> Algorithms { get; }

    public IReadOnlyList<ProgramSpec> Programs { get; }

    public IReadOnlyList<SampleSpec> Samples { get; }

    public StudySets Sets { get; }

    public IReadOnlyList<ItemSpec> Items { get; }

    public PublishedValues? Published { get; }

    /// <summary>The changes to the stated method that together make up the reconstruction.</summary>
    public IReadOnlyList<VariantSpec> Variants => Root.Published?.Variants ?? [];

    public static Study Load(string path) => Load(SpecFile.Read(path));

    public static Study Load(SpecFile file) => Of(SpecReader.Read(file));

    /// <summary>A study that has been checked, without what an earlier one lacks.</summary>
    public static Study LoadWithin(string path, Study earlier) =>
        new(SpecReader.Read(SpecFile.Read(path)), attached: null, earlier);

    /// <param name="root">The main spec.</param>
    /// <param name="attached">An optima file that it names, which is not on disk at that place.</param>
    /// <exception cref="InputException">The spec has a mistake.</exception>
    public static Study Of(StudySpec root, SpecFile? attached = null)
    {
        var study = new Study(root, attached);
        new StudyCheck(study).Run();
        return study;
    }

    public SampleSpec Sample(string id) => samplesById[id].First();

    /// <summary>The sample as the publication describes it, however many variants lie between.</summary>
    public string Described(string sample)
    {
        foreach (var variant in Variants.Reverse())
            sample = variant.Samples.FirstOrDefault(pair => pair.Value == sample).Key ?? sample;
        return sample;
    }

    /// <summary>The algorithms that these samples all run, or the study's if they share none.</summary>
    public List<string> CommonAlgorithms(IEnumerable<string> sampleIds)
    {
        List<string>? common = null;
        foreach (var sample in sampleIds.SelectMany(id => samplesById[id]))
        {
            var own = sample.Algorithms is [] ? Algorithms : sample.Algorithms;
            common = common is null ? [.. own] : [.. common.Intersect(own)];
        }
        return common is null or [] ? [.. Algorithms] : common;
    }

    /// <summary>What runs on a sample, whether or not a table, figure or claim asks for it.</summary>
    public IEnumerable<string> AlgorithmsOn(SampleSpec sample) =>
        (sample.Algorithms is [] ? Algorithms : sample.Algorithms).Union(sample.Also);

    /// <summary>The items with these ids, or all of them for none.</summary>
    public IReadOnlyList<ItemSpec> Select(IReadOnlyList<string> only)
    {
        var ids = Items.Select(item => item.Id);
        if (only.Except(ids).FirstOrDefault() is { } unknown)
            throw new InputException($"--only: {SpecPart.UnknownText("id", unknown, ids)}");
        return [.. Items.Where(item => only is [] || only.Contains(item.Id))];
    }

    /// <summary>Where a run folder keeps its copy of a file.</summary>
    public string CopyPath(SpecFile file) => files.CopyPath(file);

    private List<ItemSpec> ItemsOf(List<StudySpec> parts)
    {
        List<ItemSpec> tables = [.. parts.SelectMany(part => part.Tables)];
        List<ItemSpec> figures = [.. parts.SelectMany(part => part.Figures)];
        List<ItemSpec> claims = [.. parts.SelectMany(part => part.Claims)];
        if (figures is not [])
            return [.. tables, .. figures, .. claims];

        // An empty list asks for none, and only a missing key for the defaults.
        bool IsGiven(string key) => parts.Exists(part => part.Lines.ContainsKey(key));

        // A default gives way to whatever already has its id.
        var taken = tables.Concat(claims).Select(item => item.Id);
        var defaults = DefaultItems.For(this, withTables: !IsGiven("tables"))
            .Where(item => item is not FigureSpec || !IsGiven("figures"))
            .ExceptBy(taken, item => item.Id, StringComparer.OrdinalIgnoreCase);
        return [.. tables, .. defaults, .. claims];
    }

    private StudySpec ReadIncluded(StudySpec parent, string path)
    {
        var part = SpecReader.Read(files.Open(parent, "include", path));
        var keys = part.Lines.Keys.Where(key => !key.Contains(' '));
        if (keys.Except(IncludableKeys).FirstOrDefault() is { } misplaced)
            throw part.Fault(misplaced, $"'{misplaced}' belongs in the main spec; "
                + $"an included one may have {string.Join(", ", IncludableKeys)}");
        return part;
    }

    // Several entries may share one file.
    private void ReadStatedSizes()
    {
        var read = new Dictionary<string, StatedSizes>();
        foreach (var entry in Sets.OwnEntries.OfType<ReadingSpec>())
        {
            if (entry.Optima is not { } path)
                continue;
            var file = files.Find(entry, path) ?? files.Open(entry, "optima", path);
            if (!read.ContainsKey(file.FullPath))
                read[file.FullPath] = new(file);
            entry.StatedSizes = read[file.FullPath];
        }
    }
}
