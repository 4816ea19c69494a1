using System.CommandLine;
using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Generators;
using VcRepro.Pipeline.Reporting.Pages;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

/// <summary>Prints what a spec or a command can name.</summary>
internal static class ListCommand
{
    private const string Algorithms = "algorithms", Families = "families", Formats = "formats";

    public static Command Create()
    {
        var topic = new Argument<string?>("TOPIC")
        {
            Description = "The one list to print. Default: all three.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        topic.AcceptOnlyFromAmong(Algorithms, Families, Formats);
        return Cli.Command(
            "list", "Prints the built-in algorithms, graph families and file formats.", "algorithms",
            [topic], parsed => Execute(parsed.GetValue(topic)));
    }

    /// <param name="topic">The one list to print, or null for all three.</param>
    private static int Execute(string? topic)
    {
        var lists = new List<string>();
        if (topic is null or Algorithms)
            lists.Add(AlgorithmList());
        if (topic is null or Families)
            lists.Add(FamilyList());
        if (topic is null or Formats)
            lists.Add(FormatList());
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
