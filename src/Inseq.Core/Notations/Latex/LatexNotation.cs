using System.Text;

namespace Inseq.Core;

/// <summary>Code and equations in LaTeX, for a document that loads amsmath and amssymb.</summary>
public static class LatexNotation
{
    private const int InstructionsInALine = 10;

    /// <summary>Writes code as an <c>align*</c> environment, with ten instructions a line.</summary>
    public static void Write(Code code, TextWriter writer)
    {
        IEnumerable<string[]> lines = code.Instructions.Select(Spell).Chunk(InstructionsInALine);
        WriteAligned(lines.Select(line => "&" + string.Join(@";\,", line)), @"; \\", writer);
    }

    /// <summary>Writes a thread as an <c>align*</c> environment, with one equation a line.</summary>
    public static void Write(RegularThread thread, TextWriter writer)
    {
        IEnumerable<string> lines = thread.Vertices.Select(state => $"P_{{{state}}} &= {RightSide(thread, state)}");
        WriteAligned(lines, @" \\", writer);
    }

    private static void WriteAligned(IEnumerable<string> lines, string lineBreak, TextWriter writer)
    {
        string before = "\\begin{align*}\n";
        foreach (string line in lines)
        {
            writer.Write(before + line);
            before = lineBreak + "\n";
        }
        writer.Write("\n\\end{align*}\n");
    }

    private static string RightSide(RegularThread thread, int state)
    {
        if (thread.IsTerminated(state))
            return @"\mathsf{S}";
        string? action = thread.Action(state);
        if (action is null)
            return @"\mathsf{D}";

        int onTrue = thread.Next(state, true);
        int onFalse = thread.Next(state, false);
        if (onTrue == onFalse)
            return $@"{Name(action)} \circ P_{{{onTrue}}}";
        return $@"P_{{{onTrue}}} \unlhd {Name(action)} \unrhd P_{{{onFalse}}}";
    }

    private static string Spell(Instruction instruction)
    {
        var text = new StringBuilder();
        foreach (char sign in instruction.Kind.Prefix)
            text.Append(SpellSign(sign));
        if (instruction.Acts)
            text.Append(Name(instruction.Action));
        else if (instruction.IsJump)
            text.Append(instruction.Counter);
        return text.ToString();
    }

    /// <summary>Braces keep +, - and ! from being spaced as operators.</summary>
    private static string SpellSign(char sign) =>
        sign switch
        {
            '\\' => @"\backslash ",
            '#' => @"\#",
            '/' => "/",
            _ => $"{{{sign}}}",
        };

    private static string Name(string action)
    {
        if (action.Length == 1 && char.IsAsciiLetter(action[0]))
            return action;
        return $@"\text{{\itshape {string.Concat(action.Select(Escape))}}}";
    }

    /// <summary>
    /// Besides the special characters, this guards those that the default fonts print as others or join into ligatures.
    /// </summary>
    private static string Escape(char c) =>
        c switch
        {
            '#' or '$' or '%' or '&' or '_' or '{' or '}' => $@"\{c}",
            '\\' => @"\textbackslash{}",
            '^' => @"\textasciicircum{}",
            '~' => @"\textasciitilde{}",
            '<' => @"\textless{}",
            '>' => @"\textgreater{}",
            '|' => @"\textbar{}",
            '"' => @"{\upshape\ttfamily\char34}",
            ' ' => @"\ ",
            '-' or '\'' or '`' or '!' or '?' or ',' => $"{c}{{}}",
            _ => c.ToString(),
        };
}
