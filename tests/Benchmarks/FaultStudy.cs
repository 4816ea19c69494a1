using System.Diagnostics;
using System.Text;
using VcRepro.Engine;
using VcRepro.Pipeline.Text;

namespace VcRepro.Benchmarks;

/// <summary>Makes each of <see cref="PlantedEdits"/> in a clone of the last commit, and runs Regress.</summary>
internal sealed class FaultStudy(string clone, string data)
{
    private string[] DataOption => data is null ? [] : [$"--data={data}"];

    /// <param name="only">Parts of the edits' names, or "first" for those that CI tries. None means all.</param>
    /// <param name="data">The folder of BHOSLIB files, or null.</param>
    /// <returns>The exit code: 1 if Regress gave a wrong one for any edit.</returns>
    public static int Run(string[] only, string data)
    {
        var edits = only switch
        {
            [] => PlantedEdits.All,
            ["first"] => PlantedEdits.ForCi,
            _ => [.. PlantedEdits.All.Where(edit => only.Any(edit.Name.Contains))],
        };
        return InAClone(data, study => study.Try(edits));
    }

    /// <summary>Times Regress, with its build and the base cached, against a quick run from an empty cache.</summary>
    public static int Time(string data) => InAClone(data, study => study.Time());

    private static int InAClone(string data, Func<FaultStudy, int> work)
    {
        var scratch = Directory.CreateTempSubdirectory("vcrepro-faults-");
        try
        {
            var study = new FaultStudy(scratch.FullName, data is null ? null : Path.GetFullPath(data));
            study.Require("git", "clone", "--quiet", Path.GetFullPath("."), ".");
            study.Require("dotnet", "tool", "restore");
            return work(study);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private int Time()
    {
        double Seconds(string[] command)
        {
            var clock = Stopwatch.StartNew();
            Require("dotnet", command);
            return clock.Elapsed.TotalSeconds;
        }

        var edit = PlantedEdits.All.First(edit => edit.IsHarmless);
        Require("dotnet", Regress(edit));
        double cold = Seconds(["src/Pipeline/bin/Release/net10.0/vcrepro.dll", "reproduce", .. DataOption]);
        edit.Apply(clone);
        double regress = Seconds(Regress(edit));
        string[] row = [edit.Name, cold.Fixed(0), regress.Fixed(0), (regress / cold).Fixed(2)];
        Console.Write(new Grid(["Edit", "Cold quick run, s", "Regress, s", "Ratio"], [row]).ToMarkdown());
        return 0;
    }

    private int Try(PlantedEdit[] edits)
    {
        if (PlantedEdits.All.FirstOrDefault(edit => !edit.Applies(clone)) is { } stale)
            throw new InputException($"'{stale.Name}' no longer fits the source; mend it in PlantedEdits.cs");

        List<string[]> rows = [];
        int wrong = 0;
        foreach (var edit in edits)
        {
            string[] command = edit.Study is null ? Regress(edit) : RunOnce(edit.Study);
            edit.Apply(clone);
            string before = GitState();
            var clock = Stopwatch.StartNew();
            var (code, output) = Execute("dotnet", command);
            string headline = output.TrimEnd().Split('\n')[^1];
            bool isNamed = (edit.Study is null ? headline : output).Contains(edit.Names);
            bool isRight = code == (edit.IsHarmless ? 0 : 1) && isNamed && GitState() == before;
            if (!isRight)
            {
                wrong++;
                Console.Error.WriteLine(output);
            }
            string seconds = clock.Elapsed.TotalSeconds.Fixed(0);
            rows.Add([edit.Kind, edit.Name, isRight ? "right" : "WRONG", code.Plain(), seconds]);
            Console.Error.WriteLine($"{string.Join(" | ", rows[^1])} | {headline}");
            Require("git", "checkout", "--quiet", "--", ".");
        }

        Console.WriteLine(new Grid(["Kind", "Edit", "Answer", "Exit code", "Seconds"], rows, Labels: 3).ToMarkdown());
        int harmless = edits.Count(edit => edit.IsHarmless);
        Console.WriteLine($"{edits.Length - harmless} faults and {harmless} harmless edits: {wrong} wrong answers.");
        return wrong == 0 && edits is not [] ? 0 : 1;
    }

    private string[] Regress(PlantedEdit edit) =>
        ["cake", "--target=Regress", "--base=HEAD", $"--strict={edit.IsStrict}", .. DataOption];

    /// <summary>Runs a study, which fills its cache, and gives the command that runs it again.</summary>
    private string[] RunOnce(string study)
    {
        Directory.CreateDirectory(Path.Combine(clone, "artifacts"));
        File.WriteAllText(Path.Combine(clone, "artifacts", "study.yaml"), study);
        string[] command = ["run", "--project", "src/Pipeline", "-c", "Release", "--", "run", "artifacts/study.yaml"];
        Require("dotnet", command);
        return command;
    }

    private string GitState() => Require("git", "status", "--porcelain") + Require("git", "diff");

    private string Require(string program, params string[] arguments) =>
        Execute(program, arguments) is var (code, output) && code == 0 ? output : throw new IOException(output);

    /// <summary>The exit code, and the messages followed by the output.</summary>
    private (int ExitCode, string Output) Execute(string program, string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = clone,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            // The analyzers take half of a build's time.
            Environment = { ["RunAnalyzers"] = "false" },
        });
        var messages = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, messages.Result + output);
    }
}
