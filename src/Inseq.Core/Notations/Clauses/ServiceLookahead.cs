namespace Inseq.Core;

/// <summary>Tells the kinds of clause in a service apart, and consumes nothing.</summary>
/// <remarks>
/// A table has no keywords, so its states and methods may be called var or when. But only a clause of a table has
/// exactly two names before its arrow.
/// </remarks>
internal sealed class ServiceLookahead(Scanner scanner)
{
    /// <summary><c>state method -></c>.</summary>
    public bool SeesTableClause() => Sees(() => !scanner.Alphanumeric().IsEmpty && SkipMethod() && SeesArrow());

    /// <summary><c>var name</c>, where var is no method.</summary>
    public bool SeesDeclaration() =>
        !SeesTableClause() && !SeesRule() && Sees(() => scanner.AcceptWord("var") && scanner.Next != ':');

    /// <summary><c>method -></c>, <c>method when</c> or <c>method for</c>.</summary>
    public bool SeesRule() =>
        !SeesTableClause()
        && Sees(() => SkipMethod() && (SeesArrow() || scanner.AcceptWord("when") || scanner.AcceptWord("for")));

    /// <summary><c>name :=</c>.</summary>
    public bool SeesUpdate() => Sees(() => !scanner.Alphanumeric().IsEmpty && scanner.Sees(":="));

    private bool SeesArrow() => scanner.Sees("->") || scanner.Next is '↦' or '→';

    private bool SkipMethod()
    {
        bool isReplyAndEffect = ActionName.IsRegisterFunction(scanner.Next) && scanner.At(scanner.Offset + 1) == '/';
        if (!scanner.SeesAction && !isReplyAndEffect)
            return false;
        scanner.Method();
        return true;
    }

    private bool Sees(Func<bool> read)
    {
        int start = scanner.Here;
        bool isSeen = read();
        scanner.Offset = start;
        return isSeen;
    }
}
