using System.ComponentModel;
using System.Diagnostics;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>
/// For platforms without <see cref="ProcessSession"/>. It loses sight of a process whose parent has ended.
/// </summary>
internal sealed class ProcessTree : IChildProcess
{
    private readonly Process process;

    public ProcessTree(ProcessStartInfo start, string folder)
    {
        start.WorkingDirectory = folder;
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        process = Process.Start(start) ?? throw new Win32Exception();
    }

    public Stream Input => process.StandardInput.BaseStream;

    public Stream Output => process.StandardOutput.BaseStream;

    public Stream Errors => process.StandardError.BaseStream;

    public void WaitForExit() => process.WaitForExit();

    public void Terminate() => throw new PlatformNotSupportedException();

    public void Kill() => Kill(process);

    // The figures of the first process alone would be those of cmd.exe, or of Python's launcher.
    public Resources Look() => Resources.Unknown;

    public (int? ExitCode, Resources Used) Finish() => (process.ExitCode, Resources.Unknown);

    public void Dispose() => process.Dispose();

    public static void Kill(Process root)
    {
        try
        {
            root.Kill(entireProcessTree: true);
        }
        catch (Exception fault) when (fault is AggregateException or InvalidOperationException or Win32Exception)
        {
            // Part of the tree has ended already, or belongs to another user.
        }
    }
}
