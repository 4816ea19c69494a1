using System.Text.RegularExpressions;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>
/// A program's arguments, with their placeholders. An argument may also be awk, shell or Python text, whose own braces
/// must pass untouched, so a word in braces is a mistake only where it can hardly be anything else.
/// </summary>
internal sealed partial class CommandTemplate(IReadOnlyList<string> arguments, bool mayAppendSeed = true)
{
    private const string Seed = "seed", Trials = "trials", Graph = "graph";

    private static readonly string[] Names = [Seed, Trials, Graph];

    private static readonly string[] AwkStatements = ["print", "printf", "next", "nextfile", "exit", "getline"];

    public bool TakesTrials => Placeholders.Contains(Trials);

    public bool TakesGraph => Placeholders.Contains(Graph);

    // A solver that is given a file is most often someone else's, and would refuse a further argument.
    public bool AppendsSeed => mayAppendSeed && !Placeholders.Contains(Seed) && !TakesGraph;

    /// <summary>What is wrong with the placeholders, or null.</summary>
    public string? Problem => Placeholders.Except(Names).FirstOrDefault() is { } name
        ? $"unknown placeholder {{{name}}}; choose from {{seed}}, {{trials}}, {{graph}}, "
            + $"or write {{{{{name}}}}} to pass on the text {{{name}}}"
        : null;

    private IEnumerable<string> Placeholders =>
        from argument in arguments
        from braced in Braced().Matches(argument)
        where IsMeantForUs(braced, argument) && !braced.Groups["doubled"].Success
        select braced.Groups["word"].Value;

    public List<string> Fill(uint seed, int trials, string graphPath)
    {
        var values = new Dictionary<string, string> { [Seed] = $"{seed}", [Trials] = $"{trials}", [Graph] = graphPath };
        List<string> filled = [.. arguments.Select(argument => Fill(argument, values))];
        if (AppendsSeed)
            filled.Add(values[Seed]);
        return filled;
    }

    private static string Fill(string argument, Dictionary<string, string> values) =>
        Braced().Replace(argument, braced =>
        {
            string word = braced.Groups["word"].Value;
            if (!IsMeantForUs(braced, argument))
                return braced.Value;
            return braced.Groups["doubled"].Success ? $"{{{word}}}" : values[word];
        });

    private static bool IsMeantForUs(Match braced, string argument)
    {
        string word = braced.Groups["word"].Value;
        if (word == Seed)
            return true;
        bool isShellVariable = argument.AsSpan(0, braced.Index).EndsWith('$');
        if (isShellVariable || AwkStatements.Contains(word))
            return false;
        return OptionOrPath().IsMatch(argument) || Names.Any(name => Letters(name) == Letters(word));
    }

    // The same for a name and its usual slips: {Seed}, {trial}, {grpah}.
    private static string Letters(string word) => string.Concat(word.ToLowerInvariant().TrimEnd('s').Order());

    [GeneratedRegex(@"(?<doubled>\{)?\{(?<word>[A-Za-z]\w*(-\w+)*)\}(?(doubled)\})")]
    private static partial Regex Braced();

    [GeneratedRegex(@"^[\w./=:,{}-]+$")]
    private static partial Regex OptionOrPath();
}
