namespace Inseq.Core;

/// <summary>What maps, layouts and services share: clauses with an arrow, one a line or with commas between.</summary>
internal static class ClauseList
{
    /// <summary>Reads one or more clauses, up to the end of the text.</summary>
    public static void Read(Scanner scanner, Action readClause)
    {
        do
        {
            scanner.SkipBlanks();
            scanner.LinesMatter = true;
            readClause();
            if (!scanner.Accept('\n') && !scanner.Accept(','))
                scanner.ExpectEnd("the end of the clause");
            scanner.LinesMatter = false;
        } while (!scanner.AtEnd);
    }

    public static bool AtEndOfClause(Scanner scanner) => scanner.AtEnd || scanner.Next is '\n' or ',';

    public static void ExpectArrow(Scanner scanner)
    {
        if (!scanner.Accept('↦') && !scanner.Accept('→'))
            scanner.Expect("->");
    }
}
