using System.Runtime.InteropServices;
using System.Text;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>The parts of the C library that running a program needs, for Linux and macOS.</summary>
internal static class Posix
{
    public const int SigKill = 9, SigTerm = 15, Interrupted = 4;
    public const int ById = 1, Exited = 4, SpawnDefaultSignals = 4, SpawnSignalMask = 8;
    public const int Self = 0, FirstEndingCode = 1, LastEndingCode = 3; // CLD_EXITED, CLD_KILLED and CLD_DUMPED.

    /// <summary>The words of a <c>struct rusage</c>.</summary>
    public const int AccountLength = 18;

    /// <summary>Room for any of the library's opaque structures.</summary>
    public const int OpaqueSize = 1024;

    private const string Library = "libc";
    private const int MayExecute = 1, DefaultAction = 0, Ignore = 1;

    public static int SpawnSession => OperatingSystem.IsMacOS() ? 0x400 : 0x80;

    public static int NoReap => OperatingSystem.IsMacOS() ? 0x20 : 0x1000000;

    /// <summary>False on other systems, and with a GNU C library before 2.29.</summary>
    public static bool IsAvailable { get; } = (OperatingSystem.IsLinux() || OperatingSystem.IsMacOS())
        && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(),
            nameof(posix_spawn_file_actions_addchdir_np), out _);

    public static bool IsExecutable(string path) => access(Encoding.UTF8.GetBytes(path + '\0'), MayExecute) == 0;

    /// <summary>Undoes an inherited order to ignore SIGCHLD, under which the system discards exit statuses.</summary>
    public static void KeepExitStatuses()
    {
        int sigChld = OperatingSystem.IsMacOS() ? 20 : 17;
        var action = new nint[OpaqueSize / nint.Size]; // The handler is its first field.
        if (sigaction(sigChld, null, action) == 0 && action[0] == Ignore)
            _ = signal(sigChld, DefaultAction);
    }

    [DllImport(Library)] private static extern int sigaction(int number, nint[]? action, [Out] nint[] old);
    [DllImport(Library)] private static extern nint signal(int number, nint handler);
    [DllImport(Library)] private static extern int access(byte[] path, int mode);
    [DllImport(Library)]
    public static extern int posix_spawn(
        out int id, nint path, nint actions, nint attributes, nint[] arguments, nint[] environment);
    [DllImport(Library)] public static extern int posix_spawn_file_actions_init(nint actions);
    [DllImport(Library)] public static extern int posix_spawn_file_actions_adddup2(nint actions, int from, int to);
    [DllImport(Library)] public static extern int posix_spawn_file_actions_addchdir_np(nint actions, nint folder);
    [DllImport(Library)] public static extern int posix_spawn_file_actions_destroy(nint actions);
    [DllImport(Library)] public static extern int posix_spawnattr_init(nint attributes);
    [DllImport(Library)] public static extern int posix_spawnattr_setflags(nint attributes, short flags);
    [DllImport(Library)] public static extern int posix_spawnattr_setsigmask(nint attributes, byte[] signals);
    [DllImport(Library)] public static extern int posix_spawnattr_setsigdefault(nint attributes, byte[] signals);
    [DllImport(Library)] public static extern int posix_spawnattr_destroy(nint attributes);
    [DllImport(Library)] public static extern int sigfillset([Out] byte[] signals);
    [DllImport(Library)] public static extern int getsid(int id);
    [DllImport(Library)] public static extern int kill(int id, int signal);
    [DllImport(Library)] public static extern int wait4(int id, out int status, int options, [Out] nint[] account);
    [DllImport(Library)] public static extern int getrusage(int who, [Out] nint[] account);
    [DllImport(Library, SetLastError = true)]
    public static extern int waitid(int kind, int id, [Out] int[] details, int options);
}
