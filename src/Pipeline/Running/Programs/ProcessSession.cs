using System.Collections;
using System.ComponentModel;
using System.Diagnostics;
using System.IO.Pipes;
using System.Runtime.InteropServices;
using static VcRepro.Pipeline.Running.Programs.Posix;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>
/// A program in a POSIX session of its own, which <see cref="Process"/> cannot make. Descendants stay in the session
/// when their parents end, so all can be found. Only a daemon escapes: it starts another session and outlives its
/// parent.
/// </summary>
internal sealed class ProcessSession : IChildProcess
{
    private readonly AnonymousPipeServerStream[] pipes =
        [new(PipeDirection.Out), new(PipeDirection.In), new(PipeDirection.In)];
    private readonly Lock gate = new();
    private readonly int leader;

    // Until the leader is reaped, the system gives its number to no other process, group or session.
    private bool reaped;

    /// <exception cref="Win32Exception">The program cannot be started.</exception>
    public ProcessSession(string program, IEnumerable<string> arguments, string folder)
    {
        KeepExitStatuses();
        try
        {
            leader = Spawn(program, arguments, folder);
        }
        catch (Win32Exception)
        {
            Array.ForEach(pipes, pipe => pipe.Dispose());
            throw;
        }
    }

    public Stream Input => pipes[0];

    public Stream Output => pipes[1];

    public Stream Errors => pipes[2];

    /// <summary>What <c>waitid</c> is asked for. Tests on Linux add stops, which macOS reports unasked.</summary>
    public int Awaited { get; init; } = Exited;

    public void WaitForExit()
    {
        const int CodePlace = 2;
        var details = new int[OpaqueSize / sizeof(int)];
        while (true)
        {
            bool failed = waitid(ById, leader, details, Awaited | NoReap) != 0;
            if (failed && Marshal.GetLastPInvokeError() == Interrupted)
                continue;
            if (failed || details[CodePlace] is >= FirstEndingCode and <= LastEndingCode)
                return;
            Thread.Sleep(10); // It is only stopped, and that is reported again at once.
        }
    }

    public Resources Look() => ProcessUsage.OfRunning(Members());

    // Each member gets one signal: a second could make its handler print twice.
    public void Terminate()
    {
        foreach (int id in Members())
            _ = kill(id, SigTerm);
    }

    public void Kill()
    {
        lock (gate)
        {
            if (reaped)
                return;
            // The tree comes first: while their parents live, it holds those that left the session too.
            foreach (var process in Process.GetProcesses())
                using (process)
                    if (process.Id == leader)
                        ProcessTree.Kill(process);
            KillMembers();
        }
    }

    public (int? ExitCode, Resources Used) Finish()
    {
        lock (gate)
        {
            KillMembers();
            reaped = true;
            var account = new nint[AccountLength];
            // As process 1 of a container, the runtime reaps every child, and may get there first.
            if (wait4(leader, out int status, 0, account) != leader)
                return (null, Resources.Unknown);
            int signal = status & 0x7F;
            int exitCode = status >> 8;
            return (signal == 0 ? exitCode : -signal, ProcessUsage.OfEnded(account));
        }
    }

    public void Dispose() => Kill();

    private void KillMembers()
    {
        _ = kill(-leader, SigKill);
        // Shells and timeout(1) make further groups. A member may fork while we look, so look until none is new.
        var killed = new HashSet<int> { leader };
        while (true)
        {
            int[] fresh = [.. Members().Except(killed)];
            if (fresh is [])
                return;
            foreach (int id in fresh)
                _ = kill(id, SigKill);
            killed.UnionWith(fresh);
        }
    }

    private List<int> Members() => [.. AllIds().Where(id => id > 0 && getsid(id) == leader)];

    // This runs after every trial, and on Linux the names in /proc are much quicker to get.
    private static IEnumerable<int> AllIds() => OperatingSystem.IsLinux()
        ? Directory.EnumerateDirectories("/proc")
            .Select(path => int.TryParse(Path.GetFileName(path), out int id) ? id : 0)
        : Process.GetProcesses().Select(process => process.Id);

    private int Spawn(string program, IEnumerable<string> arguments, string folder)
    {
        var memory = new List<nint>();
        nint Owned(nint block)
        {
            memory.Add(block);
            return block;
        }
        nint Text(string text) => Owned(Marshal.StringToCoTaskMemUTF8(text));

        nint actions = Owned(Marshal.AllocCoTaskMem(OpaqueSize));
        nint attributes = Owned(Marshal.AllocCoTaskMem(OpaqueSize));
        Check(posix_spawn_file_actions_init(actions));
        Check(posix_spawnattr_init(attributes));
        try
        {
            for (int i = 0; i < pipes.Length; i++)
                Check(posix_spawn_file_actions_adddup2(
                    actions, (int)pipes[i].ClientSafePipeHandle.DangerousGetHandle(), i));
            Check(posix_spawn_file_actions_addchdir_np(actions, Text(folder)));

            // The runtime ignores SIGPIPE, and a pipeline in the program must not inherit that.
            byte[] none = new byte[OpaqueSize], all = new byte[OpaqueSize];
            Check(sigfillset(all));
            Check(posix_spawnattr_setsigdefault(attributes, all));
            Check(posix_spawnattr_setsigmask(attributes, none));
            Check(posix_spawnattr_setflags(attributes, (short)(SpawnSession | SpawnDefaultSignals | SpawnSignalMask)));

            var environment = Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
                .Select(pair => $"{pair.Key}={pair.Value}");
            nint[] argumentList = [Text(program), .. arguments.Select(Text), 0];
            nint[] variableList = [.. environment.Select(Text), 0];
            Check(posix_spawn(out int id, Text(program), actions, attributes, argumentList, variableList));
            return id;
        }
        finally
        {
            _ = posix_spawn_file_actions_destroy(actions);
            _ = posix_spawnattr_destroy(attributes);
            memory.ForEach(Marshal.FreeCoTaskMem);
            Array.ForEach(pipes, pipe => pipe.DisposeLocalCopyOfClientHandle());
        }
    }

    private static void Check(int error)
    {
        if (error != 0)
            throw new Win32Exception(error);
    }
}
