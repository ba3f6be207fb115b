namespace Inseq.Search;

/// <summary>
/// A way to learn something about a shortest program: a shorter program, a higher lower bound, or that there is none.
/// Several engines work in turn on the same bounds.
/// <para>To add an engine:</para>
/// <list type="number">
/// <item>Give it a folder beside the others, with a class that implements this interface.</item>
/// <item>List it in <see cref="ShortestProgram.EnginesFor"/>, for the instruction sets that it is sound for.</item>
/// <item>If its bounds rely on a lemma, prove that in docs/ and name it in <see cref="ShortestGrounds"/>.</item>
/// <item>Add a row to the cases of ShortestEngineTests, which hold it against the enumeration of all programs.</item>
/// </list>
/// </summary>
internal interface IShortestEngine
{
    /// <summary>
    /// Tells the bounds what it finds, as soon as it finds it. When the effort is cancelled it may simply throw
    /// <see cref="OperationCanceledException"/>: what the bounds have by then is kept.
    /// </summary>
    void Improve(ShortestQuestion question, LengthBounds bounds, Effort effort);
}
