using System.Globalization;

namespace Inseq.Core;

/// <summary>Writes the <c>thread</c> notation: one linear equation for each state, with state s named Ps.</summary>
internal static class ThreadWriter
{
    public static string Name(int state) => $"P{state}";

    public static string Equation(RegularThread thread, int state)
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        WriteEquation(thread, state, thread.Action(state) is { } action ? ActionName.Spell(action) : "", writer);
        return writer.ToString();
    }

    public static void Write(RegularThread thread, TextWriter writer)
    {
        string[] spelt = ["", "", .. thread.Actions.Select(ActionName.Spell)];
        for (int state = 0; state < thread.StateCount; state++)
        {
            WriteEquation(thread, state, spelt[thread.Labels[state]], writer);
            writer.Write('\n');
        }
    }

    private static void WriteEquation(RegularThread thread, int state, string action, TextWriter writer)
    {
        Span<char> line = action.Length <= 64 ? stackalloc char[128] : new char[action.Length + 64];
        int onTrue = thread.Next(state, true),
            onFalse = thread.Next(state, false),
            length;
        if (!thread.Acts(state))
            line.TryWrite($"P{state} = {(thread.IsTerminated(state) ? "S" : "D")}", out length);
        else if (onTrue == onFalse)
            line.TryWrite($"P{state} = {action} o P{onTrue}", out length);
        else
            line.TryWrite($"P{state} = P{onTrue} <| {action} |> P{onFalse}", out length);
        writer.Write(line[..length]);
    }
}
