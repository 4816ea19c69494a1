using System.Diagnostics;
using System.Text;

namespace VcRepro.Pipeline.Tests;

internal sealed record ToolResult(int ExitCode, string Output, string Error);

/// <summary>Runs the real <c>vcrepro</c> as a child process.</summary>
internal static class Tool
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static ProcessStartInfo StartInfo(string folder, params string[] arguments) =>
        Redirected(folder, CommandLine(arguments));

    /// <summary>Tests started in the background inherit an ignored SIGINT, which GNU env can undo.</summary>
    public static ProcessStartInfo Interruptible(string folder, params string[] arguments) =>
        OperatingSystem.IsLinux()
            ? Redirected(folder, ["env", "--default-signal=INT", .. CommandLine(arguments)])
            : StartInfo(folder, arguments);

    public static string[] CommandLine(params string[] arguments) =>
        ["dotnet", Path.Combine(AppContext.BaseDirectory, "vcrepro.dll"), .. arguments];

    public static ToolResult RunShell(string folder, string script) => Run(Redirected(folder, ["sh"]), script);

    public static ToolResult Run(string folder, params string[] arguments) => Run(StartInfo(folder, arguments));

    public static ToolResult Run(ProcessStartInfo start, string input = "")
    {
        using var process = Process.Start(start);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"Hung: {string.Join(' ', start.ArgumentList)}");
        }
        return new(process.ExitCode, output.Result, error.Result);
    }

    private static ProcessStartInfo Redirected(string folder, string[] command) => new(command[0], command[1..])
    {
        WorkingDirectory = folder,
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        // On Windows, the default is the console's code page.
        StandardInputEncoding = Utf8,
        StandardOutputEncoding = Utf8,
        StandardErrorEncoding = Utf8,
        // Without these two features of the runtime, each of the many short runs starts a tenth sooner.
        Environment =
        {
            ["VCREPRO_DATA"] = null,
            ["DOTNET_EnableDiagnostics"] = "0",
            ["DOTNET_EnableWriteXorExecute"] = "0",
        },
    };
}
