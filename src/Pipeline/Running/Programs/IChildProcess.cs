namespace VcRepro.Pipeline.Running.Programs;

/// <summary>A program that we started, with its descendants. Whoever uses one of the pipes disposes of it.</summary>
internal interface IChildProcess : IDisposable
{
    Stream Input { get; }

    Stream Output { get; }

    Stream Errors { get; }

    /// <summary>Waits for the program itself. Its descendants may live on.</summary>
    void WaitForExit();

    /// <summary>What those of its processes that still run have used so far.</summary>
    Resources Look();

    /// <summary>Sends SIGTERM to the program and its descendants.</summary>
    void Terminate();

    /// <summary>Kills the program and its descendants. Safe on any thread, and at any time.</summary>
    void Kill();

    /// <summary>
    /// After <see cref="WaitForExit"/>, kills what it left behind. Returns its exit code, or minus its signal, or
    /// null if the system no longer knows; and the system's account of what it used.
    /// </summary>
    (int? ExitCode, Resources Used) Finish();
}
