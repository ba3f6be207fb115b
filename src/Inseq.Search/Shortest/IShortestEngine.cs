namespace Inseq.Search;

/// <summary>
/// A way to learn something about a shortest program: a shorter program, a higher lower bound, or that there is none.
/// Several engines work in turn on the same bounds. docs/architecture.md says how to add one.
/// </summary>
internal interface IShortestEngine
{
    /// <summary>
    /// Tells the bounds what it finds, as soon as it finds it. When the effort is cancelled it may simply throw
    /// <see cref="OperationCanceledException"/>: what the bounds have by then is kept.
    /// </summary>
    void Improve(ShortestQuestion question, LengthBounds bounds, Effort effort);
}
