using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using VcRepro.Engine;

namespace VcRepro.Pipeline.Regress;

internal static class Subprocess
{
    /// <summary>Runs git or dotnet to its end. Its messages go to the terminal, and its output comes back.</summary>
    /// <exception cref="OperationCanceledException">It was interrupted, and has been ended.</exception>
    public static (int ExitCode, string Output) Run(
        string folder, string program, string[] arguments, CancellationToken cancellation = default)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        try
        {
            using var process = Process.Start(start)!;
            using var ending = cancellation.Register(() => process.Kill(entireProcessTree: true));
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            cancellation.ThrowIfCancellationRequested();
            return (process.ExitCode, output.Trim());
        }
        catch (Win32Exception)
        {
            throw new InputException($"Regress needs {program}, which could not be started; is it on the PATH?");
        }
    }
}
