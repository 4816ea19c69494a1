using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;

namespace VcRepro.Pipeline.Specs;

[Description("An algorithm in any language. It reads a PACE 2019 graph on standard input and prints a PACE solution.")]
internal sealed partial class ProgramSpec : SpecPart
{
    [Description("Its name wherever an algorithm is named."), Identifier]
    public required string Id { get; set; }

    [Description("The program and its arguments, as a list. \"{seed}\" stands for the seed, \"{trials}\" for the "
        + "number of covers to print, and \"{graph}\" for the path of the graph's PACE file.")]
    public required List<string> Command { get; set; }

    [Description("Whether a command without {seed} and {graph} gets the seed as its last argument. Default: true.")]
    public bool AppendSeed { get; init; } = true;

    [Description("Trials for each graph. Default: 10."), Range(1, 1_000_000)]
    public int Trials { get; init; } = 10;

    [Description("Seconds allowed for one trial. Default: 10."), Range(0.001, 1_000_000)]
    public double TimeLimit { get; init; } = 10;

    [Description("All that it reads beyond the files in its command: files, folders or globs, relative to the spec. "
        + "A change to one discards its stored results. Default: the files around it.")]
    public List<string>? DependsOn { get; init; }

    [Description("The exit codes that mean success. Default: 0.")]
    public List<int> ExitCodes { get; init; } = [0];

    [Description("At the time limit it gets SIGTERM, and the cover that it then prints counts.")]
    public bool Anytime { get; init; }

    [Description("Give each start its own random numbering of the vertices and order of the edges. Default: false.")]
    public bool Relabel { get; init; }

    [Description("The memory that one start may use, in MB, or with a unit as in 4 GB. Default: no limit.")]
    public string? MemoryLimit { get; init; }

    [Description("Values for placeholders of your own in the command, as in {alpha: [0.1, 0.5]}. Each combination is "
        + "an algorithm, with an id such as mine-alpha-0.1.")]
    public Dictionary<string, List<string>> Parameters { get; init; } = [];

    /// <summary>The ids under which it can run: as it is, and with its covers pruned.</summary>
    internal string[] Ids => [Id, $"{Id}+prune"];

    /// <summary>The same program under another id and with another command.</summary>
    internal ProgramSpec With(string id, List<string> command)
    {
        var copy = (ProgramSpec)MemberwiseClone();
        copy.Id = id;
        copy.Command = command;
        return copy;
    }

    /// <summary>As in Slurm and Docker, MB and MiB both mean 2²⁰ bytes.</summary>
    internal double? MemoryMebibytes()
    {
        if (MemoryLimit is null)
            return null;
        var parts = Amount().Match(MemoryLimit).Groups;
        int steps = parts["unit"].Success ? "KMGT".IndexOf(char.ToUpperInvariant(parts["unit"].Value[0])) - 1 : 0;
        double? mebibytes = WrittenNumber.Plain(parts["number"].Value) * Math.Pow(1024, steps);
        return mebibytes is >= 1 and <= 16 << 20
            ? mebibytes
            : throw Fault("memory_limit", "memory_limit must be from 1 MB to 16 TB, such as 4 GB, "
                + $"not '{MemoryLimit}'; a number alone is in MB");
    }

    [GeneratedRegex(@"(?i)^(?<number>[0-9.e+]+)\s*((?<unit>[KMGT])(i?B|i)?)?$")]
    private static partial Regex Amount();
}
