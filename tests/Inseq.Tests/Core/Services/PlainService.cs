namespace Inseq.Tests;

/// <summary>
/// A random service with variables, both as text and as functions that interpret its clauses one by one. It shares
/// nothing with the reader or the compiler.
/// </summary>
internal sealed class PlainService
{
    public static readonly string[] Methods = ["a", "b", "set:0", "set:1", "set:2"];

    /// <summary>The variables, and last the index of a <c>for</c>.</summary>
    private static readonly string[] Names = ["x", "y", "on", "v"];

    private readonly Random random;
    private readonly List<Clause> clauses = [];

    public PlainService(int seed)
    {
        random = new Random(seed);
        Start = [random.Next(-2, 3), 0, random.Next(2)];
        List<string> lines = [$"var x in -2..2 = {Start[0]}", "var y in 0..3", $"var on = {Start[2]} == 1"];
        for (int count = random.Next(2, 8); count > 0; count--)
            lines.Add(AddClause());
        Text = string.Join(random.Next(2) == 0 ? "\n" : ", ", lines);
    }

    public string Text { get; }

    public int[] Start { get; }

    /// <summary>The reply, which is true, false, wait, lack or fault, and the values after it.</summary>
    public (string Reply, int[] After) Ask(int[] values, string method)
    {
        string[] parts = method.Split(':');
        int[] known = [.. values, parts.Length == 2 ? int.Parse(parts[1], null) : 0];
        try
        {
            if (clauses.Find(clause => clause.Name == parts[0] && clause.Guard.Value(known) == 1) is not { } chosen)
                return ("lack", values);
            if (chosen.Reply is null)
                return ("wait", values);
            int[] after = [.. values];
            foreach ((int variable, Term term) in chosen.Updates)
                after[variable] = term.Value(known);
            if (after[0] is < -2 or > 2 || after[1] is < 0 or > 3)
                return ("fault", values);
            return (Wording.Reply(chosen.Reply.Value(known) == 1), after);
        }
        catch (DivideByZeroException)
        {
            return ("fault", values);
        }
    }

    private static int Floor(int a, int b) => (int)Math.Floor((decimal)a / b);

    private static int Mod(int a, int b) => a - (b * Floor(a, b));

    private static Term Join(Term a, string sign, Term b, Func<int, int, int> apply) =>
        new($"({a.Text} {sign} {b.Text})", known => apply(a.Value(known), b.Value(known)));

    private static Term Compare(Term a, string sign, Term b, Func<int, int, bool> holds) =>
        Join(a, sign, b, (left, right) => holds(left, right) ? 1 : 0);

    private static Term If(Term test, Term a, Term b) =>
        new($"(if {test.Text} then {a.Text} else {b.Text})", known => (test.Value(known) == 1 ? a : b).Value(known));

    private static Term Remainder(Term a, Term b) =>
        new($"mod({a.Text}, {b.Text})", known => Mod(a.Value(known), b.Value(known)));

    private static Term Constant(int value) => new($"{value}", _ => value);

    private static Term Variable(int index) => new(Names[index], known => known[index]);

    private string AddClause()
    {
        string name = new[] { "a", "b", "set" }[random.Next(3)];
        bool hasIndex = name == "set";
        string text = hasIndex ? "set:v for v in 0..2" : name;
        var guard = new Term("", _ => 1);
        if (random.Next(4) > 0)
        {
            guard = Boolean(2, hasIndex);
            text += $" when {guard.Text}";
        }
        if (random.Next(6) == 0)
        {
            clauses.Add(new Clause(name, guard, Reply: null, []));
            return $"{text} -> wait";
        }

        var updates = new Dictionary<int, Term>();
        foreach (int variable in new[] { random.Next(3), random.Next(3), random.Next(3) })
            updates[variable] = variable == 2 ? Boolean(1, hasIndex) : MostlyInRange(variable, hasIndex);
        Term reply = Boolean(2, hasIndex);
        clauses.Add(new Clause(name, guard, reply, updates));
        return $"{text} -> {reply.Text}" + string.Concat(updates.Select(u => $"; {Names[u.Key]} := {u.Value.Text}"));
    }

    private Term MostlyInRange(int variable, bool hasIndex)
    {
        Term value = Number(2, hasIndex);
        if (random.Next(12) == 0)
            return value;
        if (variable == 1)
            return Remainder(value, Constant(4));
        return Join(Remainder(value, Constant(5)), "-", Constant(2), (a, b) => a - b);
    }

    private Term Number(int depth, bool hasIndex)
    {
        if (depth == 0)
            return random.Next(3) == 0 ? Constant(random.Next(-3, 4)) : Variable(random.Next(hasIndex ? 3 : 2) * 3 / 2);

        Term a = Number(random.Next(depth), hasIndex);
        Term b = Number(depth - 1, hasIndex);
        Term divisor = random.Next(8) == 0 ? b : Constant(random.Next(2) == 0 ? -2 : 3);
        return random.Next(7) switch
        {
            0 => Join(a, "+", b, (left, right) => left + right),
            1 => Join(a, "-", b, (left, right) => left - right),
            2 => Join(a, "*", b, (left, right) => left * right),
            3 => Join(a, "/", divisor, Floor),
            4 => Remainder(a, divisor),
            5 => new Term($"-{b.Text}", known => -b.Value(known)),
            _ => If(Boolean(depth - 1, hasIndex), a, b),
        };
    }

    private Term Boolean(int depth, bool hasIndex)
    {
        if (depth == 0)
            return random.Next(4) == 0 ? new Term("true", _ => 1) : Variable(2);

        Term a = Number(random.Next(depth), hasIndex);
        Term b = Number(depth - 1, hasIndex);
        Term p = Boolean(depth - 1, hasIndex);
        Term q = Boolean(depth - 1, hasIndex);
        return random.Next(12) switch
        {
            0 => Compare(a, "==", b, (left, right) => left == right),
            1 => Compare(a, "!=", b, (left, right) => left != right),
            2 => Compare(a, "<", b, (left, right) => left < right),
            3 => Compare(a, "<=", b, (left, right) => left <= right),
            4 => Compare(a, ">", b, (left, right) => left > right),
            5 => Compare(a, ">=", b, (left, right) => left >= right),
            6 => Compare(p, "==", q, (left, right) => left == right),
            7 => new Term($"(not {p.Text})", known => 1 - p.Value(known)),
            8 => new Term($"({p.Text} and {q.Text})", known => p.Value(known) == 1 ? q.Value(known) : 0),
            9 => new Term($"({p.Text} or {q.Text})", known => p.Value(known) == 1 ? 1 : q.Value(known)),
            10 => new Term($"({p.Text} implies {q.Text})", known => p.Value(known) == 1 ? q.Value(known) : 1),
            _ => If(p, q, Boolean(0, hasIndex)),
        };
    }

    private sealed record Term(string Text, Func<int[], int> Value);

    private sealed record Clause(string Name, Term Guard, Term Reply, Dictionary<int, Term> Updates);
}
