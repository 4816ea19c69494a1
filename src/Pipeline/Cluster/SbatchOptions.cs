using System.Text.RegularExpressions;
using VcRepro.Engine;

namespace VcRepro.Pipeline.Cluster;

/// <summary>The user's options for <c>sbatch</c>, without <c>--array</c>: its indices are ours to choose.</summary>
/// <param name="Common">For both the shards and the merge.</param>
/// <param name="Throttle">Such as <c>%4</c>, for at most four shards at a time, or empty.</param>
internal sealed partial record SbatchOptions(IReadOnlyList<string> Common, string Throttle)
{
    public const string ArrayVariable = "SBATCH_ARRAY_INX";

    /// <param name="given">As on the command line.</param>
    /// <param name="arrayOfEnvironment">The value of <see cref="ArrayVariable"/>, which an option overrules.</param>
    public static SbatchOptions Parse(IEnumerable<string> given, string? arrayOfEnvironment)
    {
        var common = new List<string>();
        string array = arrayOfEnvironment ?? "";
        var rest = new Queue<string>(given);
        while (rest.Count > 0)
        {
            string option = rest.Dequeue();
            var match = ArrayOption().Match(option);
            if (!match.Success)
                common.Add(option);
            else if (match.Length == option.Length && rest.Count > 0 && !option.EndsWith('='))
                array = rest.Dequeue();
            else
                array = option[match.Length..];
        }

        if (ArrayValue().Match(array) is not { Success: true, Groups: var parts })
            throw new InputException($"--sbatch: to run at most 4 shards at a time, write --array=%4, not '{array}'");
        if (parts["indices"].Length > 0)
            Terminal.Note($"note: --shards sets the array's indices, so '{parts["indices"]}' is left out");
        return new(common, parts["throttle"].Value);
    }

    // sbatch takes any unambiguous start of a long option.
    [GeneratedRegex("^(--ar(r|ra|ray)?(=|$)|-a)")]
    private static partial Regex ArrayOption();

    [GeneratedRegex("^(?<indices>[0-9,:-]*)(?<throttle>%[0-9]+)?$")]
    private static partial Regex ArrayValue();
}
