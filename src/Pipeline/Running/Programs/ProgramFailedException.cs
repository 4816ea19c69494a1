using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>A start of a program gave no result.</summary>
internal sealed class ProgramFailedException(FailureKind kind, string detail) : Exception
{
    public Failure Failure { get; } = new(kind, Terminal.Plain(detail));

    public override string Message => Failure.Cause;
}
