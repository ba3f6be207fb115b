using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Reads <c>a o P</c> and <c>P &lt;| a |&gt; Q</c>. As in the paper, the prefix binds more strongly.</summary>
internal sealed class ThreadTermParser(Scanner scanner, ExpressionParser expressions)
{
    public ExpressionSyntax Term()
    {
        ExpressionSyntax onTrue = Prefixed();
        Place place = scanner.Place;
        if (!AcceptTestOpening())
            return onTrue;

        ExpressionSyntax action = expressions.TestedAction();
        if (!scanner.Accept("|>") && !scanner.Accept('⊵'))
            throw scanner.Expected("'|>'");

        ExpressionSyntax onFalse = Prefixed();
        if (scanner.LooksLike(AcceptTestOpening))
            throw scanner.Error("two tests in a row are ambiguous; put one in brackets");
        return new PostconditionalSyntax(place, onTrue, action, onFalse);
    }

    private ExpressionSyntax Prefixed()
    {
        Place place = scanner.Place;
        ExpressionSyntax left = expressions.Concatenation();
        if (!scanner.Accept('∘') && !(SeesOperatorO() && scanner.AcceptWord("o")))
            return left;
        return new PrefixSyntax(place, left, scanner.Nested(Prefixed));
    }

    private bool AcceptTestOpening() => scanner.Accept("<|") || scanner.Accept('⊴');

    /// <summary>
    /// The word o may be a name, with which the bare claim after a definition starts. It is the operator only before an
    /// operand, and at the start of a line not before a bracket, which would make a call or an index.
    /// </summary>
    private bool SeesOperatorO()
    {
        if (scanner.NextWord() != "o")
            return false;

        bool startsLine = scanner.Span(0, scanner.Here).TrimEnd(" \t").EndsWith('\n');
        return scanner.LooksLike(() => scanner.AcceptWord("o") && SeesOperand(mayBeBracketed: !startsLine));
    }

    private bool SeesOperand(bool mayBeBracketed)
    {
        if (scanner.Next is '(' or '[')
            return mayBeBracketed;

        string word = scanner.NextWord();
        if (word == "")
            return scanner.AtEnd || scanner.Next is '"' or '$' or (>= '0' and <= '9');
        return word == "if" || !Spelling.IsReserved(word);
    }
}
