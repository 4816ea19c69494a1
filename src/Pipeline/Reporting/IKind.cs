namespace VcRepro.Pipeline.Reporting;

/// <summary>
/// A kind of table or figure. It is one class, which holds its keys and their checks and makes what is shown. Specs
/// find it by its <see cref="Specs.WhenAttribute"/>, so no list names it.
/// </summary>
internal interface IKind
{
    /// <summary>What a reader needs to know of the method. It becomes part of the notes.</summary>
    string? HowToRead(RunView run) => null;

    /// <summary>If not, a report that has it only by default leaves it out.</summary>
    bool HasSomethingToShow(RunView run) => true;
}

/// <typeparam name="T">A table or a figure.</typeparam>
internal interface IKind<out T> : IKind
{
    T Build(RunView run);
}
