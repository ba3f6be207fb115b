namespace Inseq.Core;

/// <summary>
/// Writes the <c>thread</c> notation: one linear equation for each state, by default with state s named Ps.
/// </summary>
public static class ThreadWriter
{
    /// <summary>Room for all of an equation but its action: three names, and the signs between them.</summary>
    private const int RoomBesideAction = 64;

    /// <summary>The name of a state, such as <c>P3</c>.</summary>
    public static string Name(int state) => $"P{state}";

    /// <summary>The equation of a state, such as <c>P0 = a o P1</c>.</summary>
    public static string Equation(RegularThread thread, int state) => Equation(thread, state, ThreadNames.Numbers);

    /// <summary>The equation of a state, with the given names.</summary>
    public static string Equation(RegularThread thread, int state, ThreadNames names)
    {
        if (thread.Action(state) is not { } action)
            return $"{names[state]} = {(thread.IsTerminated(state) ? "S" : "D")}";

        string onTrue = names[thread.Next(state, true)];
        if (!thread.IsTest(state))
            return $"{names[state]} = {ActionName.Spell(action)} o {onTrue}";
        return $"{names[state]} = {onTrue} <| {ActionName.Spell(action)} |> {names[thread.Next(state, false)]}";
    }

    /// <summary>All equations on one line, with the names that were written.</summary>
    public static string OnOneLine(RegularThread thread)
    {
        var names = ThreadNames.Written(thread);
        return string.Join("; ", thread.Vertices.Select(state => Equation(thread, state, names)));
    }

    /// <summary>Writes all equations, one a line, with the given names.</summary>
    public static void Write(RegularThread thread, TextWriter writer, ThreadNames names)
    {
        if (names == ThreadNames.Numbers)
        {
            Write(thread, writer);
            return;
        }

        foreach (int state in thread.Vertices)
        {
            writer.Write(Equation(thread, state, names));
            writer.Write('\n');
        }
    }

    /// <summary>Writes all equations, one a line.</summary>
    public static void Write(RegularThread thread, TextWriter writer)
    {
        // A thread may have millions of states, so each action is spelt once and all lines share a buffer.
        var actionOfLabel = new string[RegularThread.FirstActionLabel + thread.Actions.Count];
        Array.Fill(actionOfLabel, "");
        for (int i = 0; i < thread.Actions.Count; i++)
            actionOfLabel[RegularThread.FirstActionLabel + i] = ActionName.Spell(thread.Actions[i]);
        var line = new char[actionOfLabel.Max(action => action.Length) + RoomBesideAction];

        for (int state = 0; state < thread.StateCount; state++)
        {
            int length = Format(thread, state, actionOfLabel[thread.Labels[state]], line);
            writer.Write(line, 0, length);
            writer.Write('\n');
        }
    }

    /// <summary>Puts a state's equation into the buffer, and returns its length.</summary>
    private static int Format(RegularThread thread, int state, string action, Span<char> line)
    {
        int onTrue = thread.Next(state, true);
        int onFalse = thread.Next(state, false);
        int length;
        if (thread.IsTerminated(state))
            line.TryWrite($"P{state} = S", out length);
        else if (thread.IsDeadlock(state))
            line.TryWrite($"P{state} = D", out length);
        else if (onTrue == onFalse)
            line.TryWrite($"P{state} = {action} o P{onTrue}", out length);
        else
            line.TryWrite($"P{state} = P{onTrue} <| {action} |> P{onFalse}", out length);
        return length;
    }
}
