using System.Text;
using System.Text.RegularExpressions;

namespace Inseq.Core;

/// <summary>Code and equations in LaTeX, for a document that loads amsmath and amssymb.</summary>
/// <remarks>All widths are upper bounds in ems, and include the space around an operator.</remarks>
public static partial class LatexNotation
{
    /// <summary>A column of a two-column article.</summary>
    private const double LineWidth = 22;

    /// <summary>A longer name is cut, so that its line still fits a one-column article.</summary>
    private const double NameWidth = 26;

    /// <summary>Two names of states must fit a line.</summary>
    private const double StateWidth = 10;

    private const double LetterWidth = 1.1;
    private const double DigitWidth = 0.5;
    private const double OperatorWidth = 1.4;

    private static readonly LatexPiece Nothing = new("", 0);

    /// <summary>Writes code in <c>align*</c> environments, with as many instructions on a line as fit.</summary>
    public static void Write(Code code, TextWriter writer)
    {
        var lines = new AlignedLines(writer, LineWidth, indent: Nothing);
        lines.Begin("");
        for (int position = 1; position <= code.Length; position++)
        {
            List<LatexPiece> pieces = Spell(code[position]);
            if (position < code.Length)
                pieces[^1] += new LatexPiece(";", 0.65);
            foreach (LatexPiece piece in pieces)
                lines.Add(piece, space: @"\,");
        }
        lines.Flush();
    }

    /// <summary>Writes a thread in <c>align*</c> environments, with each equation on a new line.</summary>
    public static void Write(RegularThread thread, TextWriter writer) => Write(thread, writer, ThreadNames.Numbers);

    /// <summary>The same with the given names, unless one is too long or too odd, or two would look alike.</summary>
    public static void Write(RegularThread thread, TextWriter writer, ThreadNames names)
    {
        LatexPiece[] states = States(thread, names);
        double room = LineWidth - Math.Max(states.Max(state => state.Width), State($"P{thread.StateCount}").Width);
        var lines = new AlignedLines(writer, room, indent: new LatexPiece(@"\quad ", 1));
        foreach (int state in thread.Vertices)
        {
            lines.Begin(states[state].Text + " ");
            lines.Add(new LatexPiece("=", OperatorWidth), space: "");
            foreach (LatexPiece piece in RightSide(thread, state, states))
                lines.Add(piece, space: " ");
        }
        lines.Flush();
    }

    /// <summary>Code as one formula, without dollar signs, for a cell of a table.</summary>
    public static string Formula(Code code) =>
        string.Join(@";\,", code.Instructions.Select(instruction => Joined(Spell(instruction), "")));

    /// <summary>A PGA term as one formula, likewise.</summary>
    public static string Formula(PgaTerm term)
    {
        static string Primitive(Instruction instruction)
        {
            if (instruction == Instruction.Abort)
                return @"\#0";
            return Joined(
                Spell(instruction, prefix: instruction.Kind.Prefix.Replace("/", "", StringComparison.Ordinal)),
                ""
            );
        }

        IEnumerable<string> parts = term.Prefix.Select(Primitive);
        if (term.Period.Count > 0)
            parts = parts.Append($@"({string.Join(@";\,", term.Period.Select(Primitive))})^\omega");
        return string.Join(@";\,", parts);
    }

    /// <summary>The equations of a thread as one formula, likewise.</summary>
    public static string Formula(RegularThread thread, ThreadNames names)
    {
        LatexPiece[] states = States(thread, names);
        string Equation(int state) => $"{states[state].Text} = {Joined(RightSide(thread, state, states), " ")}";
        return string.Join(@",\; ", thread.Vertices.Select(Equation));
    }

    /// <summary>Any text as one formula, likewise.</summary>
    public static string Formula(string text) => $"{LatexText.Opening}{Joined(LatexText.Spell(text), "")}}}";

    private static string Joined(IEnumerable<LatexPiece> pieces, string space) =>
        string.Join(space, pieces.Select(piece => piece.Text));

    private static LatexPiece[] States(RegularThread thread, ThreadNames names)
    {
        LatexPiece[] states = [.. thread.Vertices.Select(state => State(names[state]))];
        if (states.Any(state => state.Width > StateWidth) || states.Distinct().Count() < states.Length)
            return States(thread, ThreadNames.Numbers);
        return states;
    }

    private static List<LatexPiece> RightSide(RegularThread thread, int state, LatexPiece[] states)
    {
        if (thread.IsTerminated(state))
            return [new LatexPiece(@"\mathsf{S}", LetterWidth)];
        string? action = thread.Action(state);
        if (action is null)
            return [new LatexPiece(@"\mathsf{D}", LetterWidth)];

        int onTrue = thread.Next(state, true);
        int onFalse = thread.Next(state, false);
        if (onTrue == onFalse)
            return [.. Name(action), new LatexPiece(@"\circ ", OperatorWidth) + states[onTrue]];
        return
        [
            states[onTrue] + new LatexPiece(@" \unlhd", OperatorWidth),
            .. Name(action),
            new LatexPiece(@"\unrhd ", OperatorWidth) + states[onFalse],
        ];
    }

    /// <summary>
    /// The number at the end of a name becomes its subscript. A name that TeX cannot have is endlessly wide.
    /// </summary>
    private static LatexPiece State(string name)
    {
        Match parts = StateName().Match(name);
        if (!parts.Success || name is "o" or "and")
            return new LatexPiece(name, double.PositiveInfinity);

        string stem = parts.Groups["stem"].Value;
        string digits = parts.Groups["number"].Value;
        string primes = parts.Groups["primes"].Value;
        var state = new LatexPiece(stem, stem == "P" ? 0.7 : LetterWidth);
        if (stem.Length > 1)
            state = new LatexPiece($@"\mathit{{{stem}}}", LatexText.Spell(stem).Sum(letter => letter.Width));
        if (digits != "")
            state += new LatexPiece($"_{{{digits}}}", digits.Length * DigitWidth);
        return state + new LatexPiece(primes, primes.Length * DigitWidth);
    }

    [GeneratedRegex("^(?<stem>[A-Za-z][A-Za-z0-9]*?)(_?(?<number>[0-9]+))?(?<primes>'*)$")]
    private static partial Regex StateName();

    private static LatexPiece Number(int number)
    {
        string digits = $"{number}";
        return new LatexPiece(digits, digits.Length * DigitWidth);
    }

    private static List<LatexPiece> Spell(Instruction instruction) => Spell(instruction, instruction.Kind.Prefix);

    private static List<LatexPiece> Spell(Instruction instruction, string prefix)
    {
        LatexPiece signs = Nothing;
        foreach (char sign in prefix)
            signs += SpellSign(sign);
        if (instruction.IsJump)
            return [signs + Number(instruction.Counter)];
        if (!instruction.Acts)
            return [signs];

        List<LatexPiece> pieces = Name(instruction.Action);
        pieces[0] = signs + pieces[0];
        return pieces;
    }

    /// <summary>Braces keep +, - and ! from being spaced as operators.</summary>
    private static LatexPiece SpellSign(char sign) =>
        sign switch
        {
            '\\' => new LatexPiece(@"\backslash ", 0.5),
            '#' => new LatexPiece(@"\#", 0.85),
            '/' => new LatexPiece("/", 0.5),
            _ => new LatexPiece($"{{{sign}}}", 0.8),
        };

    /// <summary>One piece, unless the name is too long for a line.</summary>
    private static List<LatexPiece> Name(string action)
    {
        if (action.Length == 1 && char.IsAsciiLetter(action[0]))
            return [new LatexPiece(action, LetterWidth)];
        if (action.Length == 1 && GreekLetters.MacroOf(action[0]) is string macro)
            return [new LatexPiece(macro, LetterWidth)];

        var pieces = new List<LatexPiece>();
        var part = new StringBuilder();
        double width = 0;
        foreach (LatexPiece character in LatexText.Spell(action))
        {
            if (width + character.Width > NameWidth)
            {
                pieces.Add(Text(part, width) + new LatexPiece($"{{{LatexText.Continuation}}}", OperatorWidth));
                part.Clear();
                width = 0;
            }
            part.Append(character.Text);
            width += character.Width;
        }
        pieces.Add(Text(part, width));
        return pieces;
    }

    private static LatexPiece Text(StringBuilder spelling, double width) =>
        new($"{LatexText.Opening}{spelling}}}", width);
}
