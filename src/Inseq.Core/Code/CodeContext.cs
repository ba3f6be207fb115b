namespace Inseq.Core;

/// <summary>
/// Code with a hole, as <see cref="Congruence"/> makes it: a jump to the entry, and around the hole aborts, of which
/// one may be <c>!</c> instead. Positions count from 1 at the start of the hole.
/// </summary>
public sealed class CodeContext
{
    /// <summary>A jump can call for a billion aborts, so a longer context is only described.</summary>
    private const int MostBuilt = 1_000_000;

    private const int MostAbortsSpelt = 8;

    private readonly int entry;
    private readonly int before;
    private readonly int after;
    private readonly int? terminating;
    private readonly int holeLength;

    internal CodeContext(int entry, int before, int after, int? terminating, int holeLength)
    {
        this.entry = entry;
        this.before = before;
        this.after = after;
        this.terminating = terminating;
        this.holeLength = holeLength;
    }

    /// <summary>Whether it is short enough for <see cref="Around"/>.</summary>
    public bool CanBeBuilt => before + after <= MostBuilt;

    /// <summary>From the jump in front to the entry. At 1, no jump is needed.</summary>
    private int Distance => entry + before;

    /// <summary>The code with a piece in the hole.</summary>
    /// <exception cref="InvalidOperationException">It is too long; see <see cref="CanBeBuilt"/>.</exception>
    public Code Around(Code piece)
    {
        if (!CanBeBuilt)
            throw new InvalidOperationException("The context is too long to be built.");

        static IEnumerable<Instruction> Spelt(Stretch stretch) => Enumerable.Repeat(stretch.Instruction, stretch.Count);
        IEnumerable<Instruction> jump = Distance > 1 ? [Instruction.Jump(Distance)] : [];
        return new Code([.. jump, .. Left().SelectMany(Spelt), .. piece.Instructions, .. Right().SelectMany(Spelt)]);
    }

    /// <summary>
    /// The context with [ ] for its hole, as in <c>/#2;[ ];#;!</c>. Many aborts are written <c>#^20</c>.
    /// </summary>
    public override string ToString()
    {
        static IEnumerable<string> Spelt(Stretch stretch)
        {
            if (stretch.Count > MostAbortsSpelt)
                return [$"{stretch.Instruction}^{stretch.Count}"];
            return Enumerable.Repeat($"{stretch.Instruction}", stretch.Count);
        }

        IEnumerable<string> jump = Distance > 1 ? [$"/#{Distance}"] : [];
        return string.Join(';', [.. jump, .. Left().SelectMany(Spelt), "[ ]", .. Right().SelectMany(Spelt)]);
    }

    private Stretch[] Left() => Cells(1 - before, 0);

    private Stretch[] Right() => Cells(holeLength + 1, holeLength + after);

    private Stretch[] Cells(int first, int last)
    {
        if (terminating is not { } position || position < first || position > last)
            return [new Stretch(Instruction.Abort, last - first + 1)];
        return
        [
            new Stretch(Instruction.Abort, position - first),
            new Stretch(Instruction.Terminate, 1),
            new Stretch(Instruction.Abort, last - position),
        ];
    }

    private readonly record struct Stretch(Instruction Instruction, int Count);
}
