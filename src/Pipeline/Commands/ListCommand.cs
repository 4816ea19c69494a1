using System.CommandLine;
using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Generators;
using VcRepro.Pipeline.Reporting.Pages;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

/// <summary>Prints what a spec or a command can name.</summary>
internal static class ListCommand
{
    private const string Algorithms = "algorithms", Families = "families", Sets = "sets", Formats = "formats";

    public static Command Create()
    {
        var topic = new Argument<string?>("TOPIC")
        {
            Description = "The one list to print, or a set whose graphs to list. Default: all four lists.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        topic.AcceptOnlyFromAmong([Algorithms, Families, Sets, Formats, .. BuiltInSet.Names]);
        return Cli.Command(
            "list", "Prints the built-in algorithms, graph families, benchmark sets and file formats.", "algorithms",
            [topic], parsed => Execute(parsed.GetValue(topic)));
    }

    /// <param name="topic">The one list to print, or null for all four.</param>
    private static int Execute(string? topic)
    {
        var lists = new List<string>();
        if (topic is null or Algorithms)
            lists.Add(AlgorithmList());
        if (topic is null or Families)
            lists.Add(FamilyList());
        if (topic is null or Sets)
            lists.Add(SetList());
        if (topic is null or Formats)
            lists.Add(FormatList());
        if (topic is not null && BuiltInSet.Names.Contains(topic))
            lists.Add(GraphList(BuiltInSet.Read(topic).Definition));
        Console.Write(string.Join('\n', lists));
        return ExitCode.Fine;
    }

    private static string AlgorithmList()
    {
        var rows = new List<string[]>();
        void Add(string id, string name, string rule, string guarantee) =>
            rows.AddRange([id, name], ["", $"  Rule: {rule}"], ["", $"  Guarantee: {guarantee}"]);

        foreach (var algorithm in AlgorithmRegistry.Unpruned)
            Add(algorithm.Id, algorithm.Name, algorithm.Rule, algorithm.Guarantees.Text);
        Add("ID+prune", "Any algorithm or program, pruned", Prune.Rule, "Minimal, and never larger than before.");
        return $"{Table(["Algorithm", "Name"], rows)}\n{Glossary.AlgorithmTerms}\n";
    }

    private static string FamilyList()
    {
        var rows = new List<string[]>();
        foreach (var family in GraphFamily.All)
        {
            var parameters = family.Parameters.Select(parameter => $"{parameter.Name} = {parameter.Description}");
            rows.Add([family.Name, family.Description]);
            rows.Add(["", $"  {string.Join("; ", parameters)}"]);
        }
        return Table(["Family", "Graphs and parameters"], rows);
    }

    private static string SetList()
    {
        var rows = new List<string[]>();
        foreach (var set in BuiltInSet.Names.Select(name => BuiltInSet.Read(name).Definition))
        {
            var kinds = set.DataFiles.CountBy(file => KnownSize(file).Kind).Select(kind => $"{kind.Value} {kind.Key}");
            rows.Add([set.Id, set.Description ?? ""]);
            rows.Add(["", $"  {set.Credit}"]);
            rows.Add(["", $"  Sizes: {string.Join(", ", kinds)}. 'vcrepro list {set.Id}' has each, with its source."]);
        }
        return Table(["Set", "Graphs"], rows);
    }

    private static string GraphList(SetDefinition set)
    {
        var rows = new List<string[]>();
        foreach (var file in set.DataFiles)
        {
            var (size, kind, source) = KnownSize(file);
            rows.Add([file.Name, $"{size}", kind, source ?? ""]);
        }
        return Table(["Graph", "Cover", "Status", "Source"], rows);
    }

    private static (int? Size, string Kind, string? Source) KnownSize(DataFile file)
    {
        if (file.Entry.StatedSizes?.Find(file.Name) is { } row)
            return (row.Size, row.IsOptimum ? "proven" : "best known", row.Source);
        return file.Entry.Optimum is int planted ? (planted, "planted", "its construction") : (null, "unknown", null);
    }

    private static string FormatList()
    {
        var rows = new List<string[]>();
        foreach (var format in FormatNames.All)
        {
            var extensions = format.Extensions.Select(extension => $".{extension}");
            rows.Add([format.Name, string.Join(' ', extensions), format.Description]);
        }
        return Table(["Format", "Extensions", "Content"], rows);
    }

    private static string Table(string[] header, List<string[]> rows) => new Grid(header, rows, header.Length).ToText();
}
