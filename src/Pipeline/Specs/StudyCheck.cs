using VcRepro.Engine;
using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Generators;

namespace VcRepro.Pipeline.Specs;

/// <summary>Finds the mistakes that span several parts of a study, before any work starts.</summary>
internal sealed class StudyCheck(Study study)
{
    // Every graph is generated once to plan the run, so a slip in a range must not start hours of that.
    private const long MaxGeneratedSize = 500_000_000;

    private static readonly string[] Families = [.. GraphFamily.All.Select(family => family.Name)];

    private readonly HashSet<string> samples = [.. study.Samples.Select(sample => sample.Id)];
    private long generatedGraphs, generatedSize;

    public void Run()
    {
        if (study.Samples is [])
            throw study.Root.Fault("samples", "a study needs at least one sample");
        RequireUnique(study.Samples, sample => sample.Id);
        RequireUnique(study.Sets.Own, set => set.Id);
        RequireUnique(study.Items, item => item.Id);
        RequireUnique(study.Programs, program => program.Id);
        if (study.Programs.FirstOrDefault(program => AlgorithmRegistry.Find(program.Id) is not null) is { } clash)
            throw clash.Fault("id", $"'{clash.Id}' is the id of a built-in algorithm");

        CheckAlgorithms(study.Root, study.Algorithms, "algorithms");
        foreach (var entry in study.Sets.Own.SelectMany(set => set.Graphs))
            CheckGraphs(entry);
        foreach (var sample in study.Samples)
        {
            CheckAlgorithms(sample, sample.Algorithms, "algorithms");
            CheckAlgorithms(sample, sample.Also, "also");
            sample.Graphs.ForEach(CheckGraphs);
            if (sample.UnknownGraphs is { } unknown)
                CheckUnknownGraphs(unknown);
        }
        foreach (var item in study.Items)
            CheckItem(item);
        if (study.Published is { } published)
            CheckPublished(published);
    }

    private void CheckGraphs(GraphsSpec graphs)
    {
        if (graphs is DataFilesSpec { StandIn: { } standIn })
            RequireOneGraph(standIn);
        if (graphs is ReadingSpec files)
            _ = files.ReadOptions(); // Throws for an option that is not valid.
        if (graphs is not FamilySpec family)
            return;
        foreach (var arguments in family.Combinations())
        {
            var (vertices, edges) = family.Generator.EstimateSize(arguments);
            generatedGraphs += family.Count;
            generatedSize += family.Count * (vertices + edges);
            if (generatedGraphs > SampleSpec.MaxGraphs || generatedSize > MaxGeneratedSize)
                throw family.Fault("count", $"a study may generate at most {SampleSpec.MaxGraphs.Grouped()} graphs, "
                    + $"with {MaxGeneratedSize.Grouped()} vertices and edges in all");
        }
    }

    private static void CheckUnknownGraphs(UnknownGraphsSpec unknown)
    {
        RequireKnown(unknown, "family", [unknown.Family], Families, "family");
        if (unknown.LargestCover < unknown.SmallestCover)
            throw unknown.Fault("largest_cover", "largest_cover must not be less than smallest_cover");
    }

    private void CheckItem(ItemSpec item)
    {
        RequireKnown(item, "sample", item.SampleIds, samples, "sample", "samples");
        CheckAlgorithms(item, item.AlgorithmIds, "algorithm", "algorithms", "than", "worst_case");
        if (FirstRepeated(item.SampleIds) is { } repeated)
            throw item.Fault("samples", $"'{repeated}' is named twice", repeated);
        if (item is ClaimSpec claim)
            RequireKnown(claim, "family", [.. claim.Only, .. claim.Except], Families, "only", "except");
        item.Check(study);
    }

    public static void RequireTiers(ItemSpec item, List<List<string>> worstCase)
    {
        if (worstCase.Count < 2 || worstCase.Any(tier => tier is []))
            throw item.Fault("worst_case", "worst_case needs at least two entries, none of them empty");
    }

    public static void RequirePaths(ItemSpec item, Study study)
    {
        static bool ArePaths(GraphsSpec graphs) =>
            graphs is FamilySpec { Family: "path" } paths && paths.Combinations().All(path => path["n"] >= 2);

        var withFormula = AlgorithmRegistry.All.Where(algorithm => algorithm.Guarantees.OnPaths is not null);
        var choices = withFormula.Select(algorithm => algorithm.Id);
        RequireKnown(item, "algorithm with a path formula", item.AlgorithmIds, choices, "algorithms");
        foreach (string id in item.SampleIds)
            if (!study.Sample(id).Graphs.All(ArePaths))
                throw item.Fault(
                    "kind", $"this kind needs a sample of generated paths with n ≥ 2, which '{id}' is not");
    }

    private void CheckPublished(PublishedValues published)
    {
        foreach (var variant in published.Spec.Variants)
        {
            RequireKnown(variant, "sample", [.. variant.Samples.Keys, .. variant.Samples.Values], samples, "samples");
            CheckAlgorithms(variant, [.. variant.Swaps.Keys.Union(variant.Swaps.Values)], "swaps");
            RequireKnown(variant, "id", variant.StatedIn, study.Items.Select(item => item.Id), "stated_in");
            variant.ChosenBy.ForEach(numbers => numbers.Check(study, published));
        }
        foreach (var cell in published.Cells)
        {
            var tables = study.Items.OfType<TableSpec>().ToList();
            Require(cell, "id", tables.Select(table => table.Id));
            var table = tables.First(table => table.Id == cell.Id);
            Require(cell, "sample", table.Samples.Select(published.StatedSample));
            Require(cell, "algorithm", table.Algorithms);
            Require(cell, "statistic", table.JudgedStatistics);
        }

        static void Require(PublishedCell cell, string column, IEnumerable<string> choices)
        {
            if (!choices.Contains(cell.Row[column]))
                throw new InputException(
                    cell.Row.File, cell.Row.Line, SpecPart.UnknownText(column, cell.Row[column], choices));
        }
    }

    private void CheckAlgorithms(SpecPart part, IReadOnlyList<string> ids, params string[] keys)
    {
        string[] programs = [.. study.Programs.SelectMany(program => program.Ids)];
        bool IsKnown(string id) => AlgorithmRegistry.Find(id)?.Id == id || programs.Contains(id);
        if (ids.FirstOrDefault(id => !IsKnown(id)) is { } unknown)
            throw part.Unknown(
                KeyOf(part, unknown, keys), "algorithm", unknown, [.. programs, AlgorithmRegistry.Choices]);
        if (FirstRepeated(ids) is { } repeated)
            throw part.Fault(KeyOf(part, repeated, keys), $"'{repeated}' is named twice", repeated);
    }

    public static void RequireKnown(
        SpecPart part, string what, IReadOnlyList<string> ids, IEnumerable<string> choices, params string[] keys)
    {
        if (ids.FirstOrDefault(id => !choices.Contains(id)) is { } unknown)
            throw part.Unknown(KeyOf(part, unknown, keys), what, unknown, choices);
    }

    private static string? FirstRepeated(IEnumerable<string> ids) =>
        ids.GroupBy(id => id).FirstOrDefault(same => same.Count() > 1)?.Key;

    private static string KeyOf(SpecPart part, string text, string[] keys) =>
        keys.FirstOrDefault(key => part.Lines.ContainsKey($"{key} {text}"))
        ?? keys.FirstOrDefault(part.Lines.ContainsKey, "");

    public static Dictionary<string, double> RequireOneGraph(FamilySpec family) =>
        family.Combinations() is [var only] && family.Count == 1
            ? only
            : throw family.Fault("family", "this must describe a single graph");

    // Ids become file names, and some file systems ignore letter case.
    private static void RequireUnique<T>(IEnumerable<T> parts, Func<T, string> id) where T : SpecPart
    {
        var seen = new Dictionary<string, T>(StringComparer.OrdinalIgnoreCase);
        foreach (var part in parts)
        {
            if (seen.TryGetValue(id(part), out var first))
                throw part.Fault("id", $"the id '{id(part)}' is already used at {first.File.Name}:{first.Line}");
            seen[id(part)] = part;
        }
    }
}
