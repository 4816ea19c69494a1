// Each task is a few lines around `dotnet` and `vcrepro`. `dotnet cake --description` lists them.

#load "artifact.cake"

const string Tool = "src/Pipeline/bin/Release/net10.0/vcrepro.dll";
var target = Argument("target", "Reproduce");

// Every argument that is not Cake's own goes to the tool, which refuses one that it does not know.
string[] Passed =
[
    .. Arguments().Where(argument => argument.Key.ToLowerInvariant() is not ("target" or "verbosity"))
        .SelectMany(argument => argument.Value.Select(value => $"--{argument.Key}={value}")),
];

IEnumerable<string> ValuesOf(params string[] names) =>
    names.Where(name => HasArgument(name)).SelectMany(name => Arguments<string>(name));

IEnumerable<string> PassedExcept(params string[] names) =>
    Passed.Where(argument => !names.Any(name => argument.StartsWith($"--{name}=")));

// Cake would turn every failure into exit code 1.
void Fail(int code, string message)
{
    Error(message);
    Environment.Exit(code);
}

void RefuseArguments()
{
    if (Passed is [var first, ..])
        Fail(2, $"error: {target} takes no argument '{first.Split('=')[0]}'");
}

void RefuseToAcceptUnderCi()
{
    if (HasEnvironmentVariable("CI"))
        Fail(2, "error: changes are accepted by a person, never under CI");
}

// Arguments go as a list, never through a shell.
void Dotnet(params string[] arguments)
{
    using var process = System.Diagnostics.Process.Start("dotnet", arguments);
    process.WaitForExit();
    if (process.ExitCode != 0)
        Environment.Exit(process.ExitCode);
}

void Vcrepro(params string[] arguments) => Dotnet([Tool, .. arguments]);

// Code that does not build was not checked, so this is exit code 2 and not a check's 1.
void Build(string options = "")
{
    if (StartProcess("dotnet", $"build src/Pipeline -c Release -v quiet --nologo {options}") != 0)
        Fail(2, "error: the tool does not build");
}

Task("Build").Description("Builds the vcrepro tool.").Does(() => Build());

Task("Reproduce").Description("Runs the paper's study and writes its report. Takes the options of 'vcrepro reproduce'.")
    .IsDependentOn("Build")
    .Does(() => Vcrepro(["reproduce", .. Passed]));

Task("Beyond")
    .Description("Runs our study of the standard benchmarks, and fails if a verdict is not the pinned one. "
        + "Takes --accept and the options of 'vcrepro run'.")
    .IsDependentOn("Build")
    .Does(() =>
    {
        string folder = Argument("out", HasArgument("only") ? "reports/beyond-only" : "reports/beyond");
        string[] accept = HasArgument("accept") ? ["--accept"] : [];
        if (accept is not [])
            RefuseToAcceptUnderCi();
        Vcrepro(["run", "experiments/beyond.yaml", $"--out={folder}", .. PassedExcept("out", "accept")]);
        Vcrepro(["check-verdicts", folder, "golden/verdicts-beyond.csv", .. accept]);
    });

Task("Fetch-Data").Description("Downloads BHOSLIB, or what each --set or --spec names. Takes --data and --from.")
    .IsDependentOn("Build")
    .Does(() => Vcrepro(["fetch-data", .. ValuesOf("set", "spec"), .. PassedExcept("set", "spec")]));

Task("Test").Description("Runs the tests.").Does(() => Dotnet("test"));

Task("Review").Description("Runs the study, fails if a verdict is not the pinned one, and then runs the tests.")
    .IsDependentOn("Build")
    .Does(() => Vcrepro(["review", .. Passed]))
    .Does(() => Dotnet("test"));

Task("Regress").Description("Says what your edits moved since a base commit. Takes the options of 'vcrepro regress'.")
    .Does(() => Build("-p:RunAnalyzers=false")) // They take half of a build's time, and an edit may be a rough one.
    .Does(() => Vcrepro(["regress", .. Passed]));

Task("Accept-Kernels")
    .Description("Compares edited kernels with the readable code, and restores them if they agree.")
    .IsDependentOn("Build")
    .Does(() =>
    {
        RefuseToAcceptUnderCi();
        Vcrepro("check-kernels", "--accept=golden/kernels.txt");
        Build(); // The tool carries that file.
    });

Task("Accept").Description("Does Accept-Kernels, and then records the present verdicts and snapshots in golden/.")
    .IsDependentOn("Accept-Kernels")
    .Does(() => Vcrepro(["review", "--accept", .. Passed]))
    .Does(() => Dotnet("test", "tests/Pipeline.Tests", "--filter", "Category=Golden", "-e", "VCREPRO_ACCEPT=1"));

Task("Benchmark").Description("Takes one of the measurements in docs/performance.md. Takes --study and --data.")
    .Does(() => Dotnet(["run", "--project", "tests/Benchmarks", "-c", "Release", "--", .. Passed]));

Task("Pack").Description("Builds the tool's and the library's packages in artifacts/, unless a kernel is unchecked.")
    .IsDependentOn("Build")
    .Does(() => Vcrepro("check-kernels"))
    .Does(() =>
    {
        // With a record of this very source, an installed tool never has to run the probes.
        Vcrepro("check-kernels", "--accept=src/Engine/obj/kernels.txt");
        Dotnet("pack", "-c", "Release", "-o", "artifacts", "-p:KernelRecord=obj/kernels.txt");
    });

if (!Tasks.Any(task => task.Name.Equals(target, StringComparison.OrdinalIgnoreCase)))
    Fail(2, $"error: there is no target '{target}'; choose from {string.Join(", ", Tasks.Select(task => task.Name))}");
if (target.ToLowerInvariant() is "build" or "test" or "accept-kernels" or "pack" or "check-archive")
    RefuseArguments();
RunTarget(target);
