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

    /// <summary><c>name in</c>, <c>name =</c> or <c>type name =</c>, which are slips for a declaration.</summary>
    public bool SeesDeclarationWithoutVar() =>
        !SeesTableClause()
        && !SeesDeclaration()
        && !SeesRule()
        && (Sees(SkipDeclaredName) || Sees(() => !scanner.Alphanumeric().IsEmpty && SkipDeclaredName()));

    /// <summary><c>method -></c>, <c>method when</c>, <c>method for</c>, or the slip <c>method(</c>.</summary>
    public bool SeesRule() => !SeesTableClause() && Sees(() => SkipMethod() && ContinuesRule());

    /// <summary><c>name :=</c>.</summary>
    public bool SeesUpdate() => Sees(() => !scanner.Alphanumeric().IsEmpty && scanner.Sees(":="));

    private bool SeesArrow() => scanner.Sees("->") || scanner.Next is '↦' or '→';

    private bool ContinuesRule() =>
        SeesArrow() || scanner.Next == '(' || scanner.AcceptWord("when") || scanner.AcceptWord("for");

    private bool SkipDeclaredName() =>
        !scanner.Alphanumeric().IsEmpty && (scanner.AcceptWord("in") || (scanner.Next == '=' && !scanner.Sees("=>")));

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
