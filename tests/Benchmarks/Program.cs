using System.CommandLine;
using VcRepro.Benchmarks;
using VcRepro.Pipeline.Commands;

var study = new Option<string>("--study") { Description = "What to measure.", DefaultValueFactory = _ => "speed" }
    .AcceptOnlyFromAmong(
        "speed", "cores", "widths", "scaling", "load", "diff", "faults", "verdicts",
        "regress", "programs", "solver", "edge-rules", "seeds");
var data = new Option<string>("--data")
{
    Description = "The folder of BHOSLIB files. Default: $VCREPRO_DATA, then data/. "
        + "For solver: a folder of graphs, with their best known sizes in INDEX.tsv.",
};
var baseline = new Option<string>("--baseline")
{
    Description = "For speed: the compiled C++ baseline, run as PROGRAM TRIALS FILE...",
};
var only = new Option<string[]>("--only")
{
    Description = "For faults: try only the edits whose names have this text, or 'first' for CI's few.",
};
var profile = new Option<string>("--profile")
{
    Description = "For seeds: the profile to run.",
    DefaultValueFactory = _ => "quick",
}.AcceptOnlyFromAmong("quick", "paper");
var command = new RootCommand("Measures VcRepro, and prints Markdown.") { study, data, baseline, only, profile };
command.Validators.Add(parsed =>
{
    if (parsed.GetValue(study) is "solver" && parsed.GetValue(data) is null)
        parsed.AddError("solver needs --data, a folder of graphs with INDEX.tsv");
});
command.SetAction(parsed =>
{
    Workload.Data = parsed.GetValue(data);
    switch (parsed.GetValue(study))
    {
        case "speed": SpeedStudy.Run(parsed.GetValue(baseline)); break;
        case "cores": CoresStudy.Run(); break;
        case "widths": return WidthStudy.Run(Workload.Data);
        case "scaling": ScalingStudy.Run(); break;
        case "load": LoadStudy.Run(); break;
        case "verdicts": VerdictStudy.Run(); break;
        case "programs": ProgramStudy.Run(); break;
        case "edge-rules": EdgeRulesStudy.Run(); break;
        case "seeds": SeedStudy.Run(parsed.GetRequiredValue(profile)); break;
        case "solver": SolverStudy.Run(parsed.GetRequiredValue(data)); break;
        case "regress": return FaultStudy.Time(Workload.Data);
        case "faults": return FaultStudy.Run(parsed.GetValue(only) ?? [], Workload.Data);
        default: DiffStudy.Run(); break;
    }
    return 0;
});
return Cli.Run(command, args);
