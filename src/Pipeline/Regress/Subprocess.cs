using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using VcRepro.Engine;

namespace VcRepro.Pipeline.Regress;

internal static class Subprocess
{
    /// <summary>Runs git or dotnet to its end. Its messages go to the terminal, and its output comes back.</summary>
    public static (int ExitCode, string Output) Run(string folder, string program, params string[] arguments)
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
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, output.Trim());
        }
        catch (Win32Exception)
        {
            throw new InputException($"Regress needs {program}, which could not be started; is it on the PATH?");
        }
    }
}
