namespace Inseq.Core;

/// <summary>Advice for those who write a service as they would in another language.</summary>
internal static class ServiceSlips
{
    public const string Mixed =
        "a service is either a table, with clauses 'state method -> reply state', "
        + "or has variables, with clauses 'method when guard -> reply; updates'";

    /// <summary>A sign that is the start of another comes after it.</summary>
    private static readonly (string Sign, string Advice)[] ForeignOperators =
    [
        ("=>", "the arrow of a clause is ->"),
        ("=<", "'at most' is written <="),
        ("=", "equality is written ==, and an update follows the reply, as in -> true; n := 1"),
        (":=", "an update follows the reply and a semicolon, as in -> true; n := 1"),
        ("++", "an update follows the reply and is written out, as in -> true; n := n + 1"),
        ("&", "a conjunction is written 'and'"),
        ("∧", "a conjunction is written 'and'"),
        ("|", "a disjunction is written 'or'"),
        ("∨", "a disjunction is written 'or'"),
        ("%", "a remainder is written mod(a, b)"),
        ("?", "a choice is written if … then … else …"),
        ("^", "a service has no powers; multiply, or splice in a constant, as in ${2^n}"),
        ("[", "a service has no arrays; declare a variable for each cell"),
    ];

    /// <summary>Call this after an expression.</summary>
    public static void RefuseOperator(Scanner scanner)
    {
        foreach ((string sign, string advice) in ForeignOperators)
        {
            if (scanner.Sees(sign))
                throw scanner.Error(advice);
        }

        int start = scanner.Here;
        if (scanner.AcceptWord("mod"))
            throw scanner.Source.Error(start, "a remainder is written mod(a, b)");
    }

    /// <summary>Advice for what stands in the place of an operand; perhaps none.</summary>
    public static string MendOperand(Scanner scanner)
    {
        if (scanner.Next is '!' or '¬' or '~')
            return "; a negation is written 'not'";
        if (scanner.Next == '>')
            return "; 'unequal' is written !=";
        if (scanner.Sees("wait"))
            return "; to wait only in some states, write a clause of its own, as in get when n == 0 -> wait";
        if (scanner.Sees("not"))
            return "; put the negation in brackets";
        return "";
    }

    /// <summary>Advice for what stands in the place of the <c>:=</c> after a variable; perhaps none.</summary>
    public static string MendAssignment(Scanner scanner, string variable)
    {
        if (scanner.Sees("++") || scanner.Sees("--"))
            return $"; write {variable} := {variable} {scanner.Next} 1";
        if (scanner.Sees("+=") || scanner.Sees("-=") || scanner.Sees("*="))
            return $"; write {variable} := {variable} {scanner.Next} …";
        return $"; an update is written {variable} := …";
    }
}
