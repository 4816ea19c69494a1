using VcRepro.Engine.Formats;
using VcRepro.Engine.Generators;
using VcRepro.Pipeline.Reporting;

namespace VcRepro.Pipeline.Workflows;

/// <summary>Prints what a spec or a command can name.</summary>
internal static class ListWorkflow
{
    public const string Algorithms = "algorithms", Families = "families", Formats = "formats";

    /// <param name="topic">The one list to print, or null for all three.</param>
    public static int Execute(string? topic)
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
        var pruning = new AlgorithmDescription(
            "ID+prune", "Any algorithm or program, pruned",
            AlgorithmDescriptions.PruneRule, AlgorithmDescriptions.PruneGuarantee);
        var rows = new List<string[]>();
        foreach (var algorithm in AlgorithmDescriptions.Unpruned.Append(pruning))
        {
            rows.Add([algorithm.Id, algorithm.Name]);
            rows.Add(["", $"  Rule: {algorithm.Rule}"]);
            rows.Add(["", $"  Guarantee: {algorithm.Guarantee}"]);
        }
        return $"{Table(["Algorithm", "Name"], rows)}\n{AlgorithmDescriptions.Terms}\n";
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
