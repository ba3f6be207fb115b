namespace Inseq.Checking;

/// <summary>An edge of a <see cref="HeadGraph"/>, between the numbers of two heads.</summary>
/// <param name="Source">Where it starts.</param>
/// <param name="Target">Where it ends.</param>
/// <param name="Below">
/// For a push, the symbol that it leaves under the target's. Null for a level edge, which ends at the height at which
/// it starts: a move that keeps the stack, or a push with a run that pops the pushed symbol again.
/// </param>
internal readonly record struct HeadEdge(int Source, int Target, int? Below = null)
{
    public bool IsPush => Below is not null;
}
