namespace Inseq.Core;

/// <summary>Reads the clauses of a layout, <c>S -> …</c>, <c>D -> …</c> and <c>a -> …</c>, in any order.</summary>
internal sealed class LayoutReader(Scanner scanner)
{
    private Template[]? terminated;
    private Template[]? deadlock;
    private Template[]? acting;

    public Layout Read()
    {
        int start = scanner.Here;
        ClauseList.Read(scanner, ReadClause);
        if (terminated is null || deadlock is null || acting is null)
            throw Incomplete(start);
        if (terminated.Length != acting.Length || deadlock.Length != acting.Length)
            throw Incomplete(start);
        return new Layout(terminated, deadlock, acting);
    }

    private void ReadClause()
    {
        int start = scanner.Here;
        ReadOnlySpan<char> state = scanner.BareName();
        if (scanner.IsSplicedSince(start))
            throw Unexpected(start);

        if (state is "S" && terminated is null)
            terminated = ReadBlock(ClauseScope.Closed);
        else if (state is "D" && deadlock is null)
            deadlock = ReadBlock(ClauseScope.Closed);
        else if (state is Template.Wildcard && acting is null)
            acting = ReadBlock(ClauseScope.ActingState);
        else
            throw Unexpected(start);
    }

    private Template[] ReadBlock(ClauseScope scope) => new TemplateReader(scanner, scope).ReadImage();

    private InputException Unexpected(int offset) =>
        scanner.Source.Error(offset, "a layout has one clause each for S, D and a");

    private InputException Incomplete(int offset) =>
        scanner.Source.Error(offset, "a layout has clauses for S, D and a, all of the same length");
}
