using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Search;

/// <summary>
/// Code of a given length that a solver is to choose: a variable for each position and instruction. Position 0 stands
/// for everything outside the code, and always holds #.
/// </summary>
internal sealed class UnknownCode
{
    public const int Outside = 0;

    private readonly List<Dictionary<Instruction, int>> choices = [new() { [Instruction.Abort] = Cnf.True }];

    /// <summary>Makes the variables. The caller requires that each position has exactly one instruction.</summary>
    public UnknownCode(Cnf cnf, int length, IReadOnlyList<Instruction> alphabet)
    {
        Length = length;
        for (int i = 0; i < length; i++)
            choices.Add(alphabet.ToDictionary(instruction => instruction, _ => cnf.Variable()));
    }

    public int Length { get; }

    /// <summary>The outside, and then the positions of the code.</summary>
    public IEnumerable<int> Positions => Enumerable.Range(Outside, Length + 1);

    /// <summary>The instructions that may stand at j, each with the literal that says it does.</summary>
    public Dictionary<Instruction, int> ChoicesAt(int j) => choices[j];

    /// <summary>Where the instruction at j passes control after the reply.</summary>
    public int Target(int j, Instruction instruction, bool reply)
    {
        int target = j + instruction.Offset(reply);
        if (target < 1 || target > Length)
            return Outside;
        return target;
    }

    public Instruction ChosenAt(int j, Predicate<int> holds) => choices[j].First(choice => holds(choice.Value)).Key;
}
