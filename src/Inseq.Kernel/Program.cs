using System.Globalization;
using System.Text.RegularExpressions;

namespace Inseq.Kernel;

/// <summary>A piece of code in the one spelling that certificates use, and its threads by Table 1 of the paper.</summary>
internal sealed partial class Program
{
    private readonly List<(string Label, int OnTrue, int OnFalse)> instructions = []; // offsets; a jump has no label

    public Program(Field field)
    {
        string text = field.Text() + ";";
        for (int at = 0; at < text.Length; )
        {
            Match match = Instruction().Match(text, at);
            Rejection.Unless(match.Success, $"instruction {Length + 1} of {field.Path} is malformed");
            string Part(string name) => match.Groups[name].Value;

            int step = Part("slash") == "/" ? 1 : -1;
            string action = Part("bare") + Escape().Replace(Part("quoted"), "$1");
            int counter = Part("counter") == "" ? 0 : step * int.Parse(Part("counter"), CultureInfo.InvariantCulture);
            instructions.Add(
                action != ""
                    ? (":" + action, Part("sign") == "-" ? 2 * step : step, Part("sign") == "+" ? 2 * step : step)
                : counter != 0 ? ("", counter, counter)
                : (match.Value == "!;" ? "S" : "D", 0, 0)
            );
            at += match.Length;
        }
    }

    public int Length => instructions.Count;

    public int MaxJump => instructions.Max(u => u.Label == "" ? Math.Abs(u.OnTrue) : 0);

    public IEnumerable<string> Labels => instructions.Select(u => u.Label);

    public bool StaysInRange =>
        instructions.Select((u, i) => Has(i + 1 + u.OnTrue) && Has(i + 1 + u.OnFalse)).All(stays => stays);

    /// <summary>|X|_start. State j is the instruction at position j, and state 0 is D.</summary>
    public Automaton From(int start)
    {
        // A chain is marked as D while it is followed, which is also the right end for one that runs into itself.
        var ends = new Dictionary<int, int>();
        int End(int j)
        {
            var chain = new List<int>();
            for (; Has(j) && instructions[j - 1].Label == "" && ends.TryAdd(j, 0); j += instructions[j - 1].OnTrue)
                chain.Add(j);
            int end = Has(j) ? ends.GetValueOrDefault(j, j) : 0;
            chain.ForEach(link => ends[link] = end);
            return end;
        }

        IEnumerable<State> states = instructions.Select(
            (u, i) =>
                u.Label == ""
                    ? new State("D", i + 1, i + 1)
                    : new State(u.Label, End(i + 1 + u.OnTrue), End(i + 1 + u.OnFalse))
        );
        return new Automaton([new State("D", 0, 0), .. states], End(start));
    }

    [GeneratedRegex(
        """
            \G(!|#|(?<slash>[/\\])#(?<counter>[1-9][0-9]{0,8}|1000000000)|(?<sign>[+-]?)(?<slash>[/\\])((?<bare>[\w'.:]+)|"(?<quoted>([^"\\]|\\["\\])+)"));
            """
    )]
    private static partial Regex Instruction();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();

    private bool Has(int j) => j >= 1 && j <= Length;
}
