using System.Text;

namespace Inseq.Core;

/// <summary>What to call the states of one thread in its equations. The names differ, and read back.</summary>
public sealed class ThreadNames
{
    private readonly Func<int, string> nameOf;

    private ThreadNames(Func<int, string> nameOf) => this.nameOf = nameOf;

    /// <summary>P0, P1, … in the order of the states. Equal minimal threads then have identical equations.</summary>
    public static ThreadNames Numbers { get; } = new(ThreadWriter.Name);

    /// <summary>The name of a state.</summary>
    public string this[int state] => nameOf(state);

    /// <summary>
    /// The names that were written, or numbers if there are none. A name that occurs again, and a state that has none
    /// but follows one that has, gets a number after that name, as in <c>Wait_2</c>. Nameless ends are <c>S_1</c> and
    /// <c>D_1</c>.
    /// </summary>
    public static ThreadNames Written(RegularThread thread)
    {
        if (thread.Names is not { } names)
            return Numbers;
        if (names.AreReady && names.AreComplete)
            return new ThreadNames(state => names[state] ?? "");
        return Completed(thread, state => names[state]);
    }

    /// <summary>P5 for the state that the instruction at position 5 gave, and so on.</summary>
    public static ThreadNames Positions(RegularThread thread) =>
        Completed(thread, state => thread.Position(state) is { } position ? ThreadWriter.Name(position) : null);

    /// <summary>A name from any notation as one for a state: 3 becomes P3, and "q 0" becomes q_0.</summary>
    private static string Legal(string name)
    {
        var legal = new StringBuilder();
        foreach (char c in name)
            legal.Append(ActionName.Continues(c) ? c : '_');
        if (name is "" or "S" or "D" || !ActionName.Starts(legal[0]))
            legal.Insert(0, 'P');

        string spelt = legal.ToString();
        if (ActionName.Spell(spelt) != spelt)
            return spelt + "_";
        return spelt;
    }

    private static ThreadNames Completed(RegularThread thread, Func<int, string?> given)
    {
        var names = new string?[thread.StateCount];
        var stems = new string?[thread.StateCount];
        var taken = new HashSet<string>();
        foreach (int state in thread.Vertices)
            stems[state] = given(state) is { } name ? Legal(name) : null;

        // A name that is legal as it was written has the first claim.
        foreach (int state in thread.Vertices.OrderBy(state => stems[state] != given(state)))
        {
            if (stems[state] is { } stem && taken.Add(stem))
                names[state] = stem;
        }

        // The states are numbered breadth first, so each has its stem by the time that its turn comes.
        var nextNumber = new Dictionary<string, int>();
        foreach (int state in thread.Vertices)
        {
            names[state] ??= FreeName(state);
            stems[thread.Next(state, true)] ??= stems[state];
            stems[thread.Next(state, false)] ??= stems[state];
        }
        return new ThreadNames(state => names[state] ?? "");

        string FreeName(int state)
        {
            if (!thread.Acts(state) && given(state) is null)
                return Numbered(thread.IsTerminated(state) ? "S" : "D", first: 1);
            if (stems[state] is null && taken.Add(ThreadWriter.Name(state)))
                return ThreadWriter.Name(state);
            return Numbered(stems[state] ?? "P", first: 2);
        }

        string Numbered(string stem, int first)
        {
            int number = nextNumber.GetValueOrDefault(stem, first);
            while (!taken.Add($"{stem}_{number}"))
                number++;
            nextNumber[stem] = number + 1;
            return $"{stem}_{number}";
        }
    }
}
