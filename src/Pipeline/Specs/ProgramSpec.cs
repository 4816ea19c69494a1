using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace VcRepro.Pipeline.Specs;

[Description("An algorithm in any language. It reads a PACE 2019 graph on standard input and prints a PACE solution.")]
internal sealed class ProgramSpec : SpecPart
{
    [Description("Its name wherever an algorithm is named."), Identifier]
    public required string Id { get; init; }

    [Description("The program and its arguments, as a list. \"{seed}\" stands for the seed, \"{trials}\" for the "
        + "number of covers to print, and \"{graph}\" for the path of the graph's PACE file.")]
    public required List<string> Command { get; init; }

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

    /// <summary>The ids under which it can run: as it is, and with its covers pruned.</summary>
    internal string[] Ids => [Id, $"{Id}+prune"];
}
