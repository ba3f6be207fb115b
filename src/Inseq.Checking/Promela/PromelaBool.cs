namespace Inseq.Checking;

/// <summary>
/// The connectives on Promela's Boolean expressions. They drop constants. Each operand and each result is a name, is
/// negated, or stands in brackets, so that it fits anywhere.
/// </summary>
internal static class PromelaBool
{
    public const string True = "true";
    public const string False = "false";

    public static string Of(bool value) => value ? True : False;

    public static string Not(string operand) =>
        operand switch
        {
            True => False,
            False => True,
            ['!', ..] => operand[1..],
            _ => $"!{operand}",
        };

    public static string All(params IEnumerable<string> operands) => Join(" && ", operands, True);

    public static string Any(params IEnumerable<string> operands) => Join(" || ", operands, False);

    private static string Join(string connective, IEnumerable<string> operands, string neutral)
    {
        string[] parts = [.. operands.Where(operand => operand != neutral)];
        if (parts.Contains(Not(neutral)))
            return Not(neutral);
        return parts switch
        {
            [] => neutral,
            [string only] => only,
            _ => $"({string.Join(connective, parts)})",
        };
    }
}
