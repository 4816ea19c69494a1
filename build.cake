// Each task is a few lines around `dotnet` and `vcrepro`. docs/commands.md lists them with their arguments.

#load "regress.cake"

const string Tool = "src/Pipeline/bin/Release/net10.0/vcrepro.dll";
var profile = Argument("profile", "quick");
var report = Argument("out", $"reports/{profile}");
var pins = $"golden/verdicts-{profile}.csv";
string[] runOptions =
[
    "profile", "only", "data", "out", "seed", "graph-seed", "trials", "threads", "reuse",
    "shard", "executor", "shards", "sbatch",
];

// Arguments go as a list, never through a shell.
System.Diagnostics.Process Start(string program, string[] arguments, bool capture = false, string accept = null) =>
    System.Diagnostics.Process.Start(new System.Diagnostics.ProcessStartInfo(program, arguments)
    {
        Environment = { ["VCREPRO_ACCEPT"] = accept },
        RedirectStandardOutput = capture,
    });

// An exit code above the tolerated one is passed on.
int Dotnet(string[] arguments, string accept = null, int tolerated = 0)
{
    using var process = Start("dotnet", arguments, accept: accept);
    process.WaitForExit();
    if (process.ExitCode < 0 || process.ExitCode > tolerated)
        throw new CakeException(process.ExitCode, $"dotnet {arguments[0]} exited with {process.ExitCode}.");
    return process.ExitCode;
}

void Vcrepro(params string[] arguments) => Dotnet([Tool, .. arguments]);

string[] Given(params string[] names) =>
[
    .. names.Where(name => HasArgument(name))
        .SelectMany(name => Arguments<string>(name).Select(value => $"--{name}={value}")),
];

Task("Build").Does(() => Dotnet(["build", "src/Pipeline", "-c", "Release", "-v", "quiet"]));

Task("Reproduce").IsDependentOn("Build").Does(() => Vcrepro(["reproduce", .. Given(runOptions)]));

Task("Fetch-Data").IsDependentOn("Build").Does(() => Vcrepro(["fetch-data", .. Given("data", "from")]));

Task("Test").Does(() => Dotnet(["test"]));

Task("Review").IsDependentOn("Test").IsDependentOn("Reproduce")
    .Does(() => Vcrepro(["check-verdicts", report, pins, .. Given("require-all")]));

Task("Regress").IsDependentOn("Build").Does(() => Regress());

// The tool carries the kernels' pins, so they are renewed before it is built.
Task("Accept-Kernels").Does(() =>
{
    if (HasEnvironmentVariable("CI"))
        throw new CakeException("Changes are accepted by a person, never under CI.");
    Dotnet(["test", "tests/Engine.Tests", "--filter", "Category=KernelPins"], accept: "1");
});

Task("Accept").IsDependentOn("Accept-Kernels").IsDependentOn("Reproduce").Does(() =>
{
    Dotnet(["test", "tests/Pipeline.Tests", "--filter", "Category=Golden"], accept: "1");
    Vcrepro("check-verdicts", report, pins, "--accept");
});

Task("Benchmark").Does(() =>
    Dotnet([
        "run", "--project", "tests/Benchmarks", "-c", "Release", "--",
        Argument("study", "speed"), .. Given("data", "baseline"),
    ]));

Task("Pack").Does(() => Dotnet(["pack", "-c", "Release", "-o", "artifacts"]));

RunTarget(Argument("target", "Reproduce"));
