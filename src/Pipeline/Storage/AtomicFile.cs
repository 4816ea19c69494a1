using System.Runtime.InteropServices;
using VcRepro.Engine;

namespace VcRepro.Pipeline.Storage;

internal static class AtomicFile
{
    /// <summary>Writes beside the target and then renames, so that the target is either whole or untouched.</summary>
    public static void Write(string path, bool replace, Action<Stream> write)
    {
        string draft = Path.Combine(Path.GetDirectoryName(path) ?? "", $".vcrepro-{Guid.NewGuid():N}.tmp");
        using var onCtrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => File.Delete(draft));
        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => File.Delete(draft));
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete))
                write(stream);
            File.Move(draft, path, replace);
        }
        catch (Exception thrown) when (thrown is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"cannot write {path}: {thrown.Message.Replace(Path.GetFullPath(draft), path)}");
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }
}
