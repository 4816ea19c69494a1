namespace VcRepro.Pipeline.Workflows;

internal static class ExitCode
{
    public const int Fine = 0, CheckFailed = 1, BadInput = 2, Interrupted = 130;
}
