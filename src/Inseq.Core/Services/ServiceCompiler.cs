using System.Runtime.InteropServices;

namespace Inseq.Core;

/// <summary>Turns the rules of a service into the table of its reachable states.</summary>
/// <remarks>
/// <para>
/// A state is a value for each variable. States are numbered breadth first from the initial one, by asking every method
/// in every state that is found. So "reachable" means by any requests, whichever threads use the service later.
/// </para>
/// <para>
/// Invariant: the states before the current one have their rows in <see cref="entries"/>, and all values are in range.
/// Cost: each guard is computed at most once for each state. A state takes four bytes for each method and variable.
/// </para>
/// </remarks>
internal sealed class ServiceCompiler : IEqualityComparer<int>
{
    private readonly ServiceProgram program;
    private readonly Scanner scanner;
    private readonly int width;
    private readonly NamePool methods = new();

    /// <summary>For each method, the indices of its rules.</summary>
    private readonly List<List<int>> rulesOfMethod = [];
    private readonly bool[] wasChosen;
    private readonly List<ServiceEntry> entries = [];

    /// <summary>The values of all states, one state after another.</summary>
    private readonly List<int> values = [];

    /// <summary>The numbers of the states. Two are the same key if their values are equal.</summary>
    private readonly HashSet<int> states;

    private readonly int[] current;
    private readonly int[] next;

    public ServiceCompiler(ServiceProgram program, Scanner scanner)
    {
        this.program = program;
        this.scanner = scanner;
        width = program.Variables.Count;
        wasChosen = new bool[program.Rules.Count];
        states = new HashSet<int>(this);
        current = new int[width];
        next = [.. program.Start];
        foreach ((int index, PlacedRule placed) in program.Rules.Index())
        {
            int method = methods.IndexOf(placed.Rule.Method);
            if (method == rulesOfMethod.Count)
                rulesOfMethod.Add([]);
            rulesOfMethod[method].Add(index);
        }
    }

    /// <exception cref="InputException">A rule fails in a reachable state, or there are too many states.</exception>
    public CompiledTable Compile()
    {
        NumberOfNext(program.Rules[0]);
        for (int state = 0; state < states.Count; state++)
        {
            ValuesOf(state).CopyTo(current);
            foreach (List<int> rules in rulesOfMethod)
                entries.Add(FirstThatFits(rules, state));
        }
        WarnOfIdleClauses();
        return new CompiledTable(program, methods, [.. entries], [.. values]);
    }

    bool IEqualityComparer<int>.Equals(int x, int y) => ValuesOf(x).SequenceEqual(ValuesOf(y));

    int IEqualityComparer<int>.GetHashCode(int obj)
    {
        var hash = new HashCode();
        hash.AddBytes(MemoryMarshal.AsBytes(ValuesOf(obj)));
        return hash.ToHashCode();
    }

    private ReadOnlySpan<int> ValuesOf(int state) => CollectionsMarshal.AsSpan(values).Slice(state * width, width);

    private ServiceEntry FirstThatFits(List<int> rules, int state)
    {
        foreach (int index in rules)
        {
            PlacedRule placed = program.Rules[index];
            try
            {
                if (!ServiceEvaluator.Holds(placed.Rule.Guard, current))
                    continue;
                wasChosen[index] = true;
                return Apply(placed, state);
            }
            catch (ArithmeticException fault)
            {
                throw Failure(placed, ServiceEvaluator.Fault(fault), "rule that out with a guard, after 'when'");
            }
        }
        return ServiceEntry.Lack;
    }

    private ServiceEntry Apply(PlacedRule placed, int state)
    {
        ServiceRule rule = placed.Rule;
        if (rule.Reply is null)
            return ServiceEntry.Wait;
        bool reply = ServiceEvaluator.Holds(rule.Reply, current);
        if (rule.Updates.Count == 0)
            return ServiceEntry.Answering(reply, state);

        current.CopyTo(next, 0);
        for (int i = 0; i < rule.Updates.Count; i++)
        {
            ServiceUpdate update = rule.Updates[i];
            int value = ServiceEvaluator.ValueOf(update.Value, current);
            ServiceVariable variable = program.Variables[update.Variable];
            if (value < variable.Low || value > variable.High)
                throw OutOfRange(placed, update, value);
            next[update.Variable] = value;
        }
        return ServiceEntry.Answering(reply, NumberOfNext(placed));
    }

    /// <summary>The state that has the values in <see cref="next"/>. It is added if it is new.</summary>
    private int NumberOfNext(PlacedRule cause)
    {
        int candidate = states.Count;
        values.AddRange(next);
        if (states.TryGetValue(candidate, out int known))
        {
            values.RemoveRange(candidate * width, width);
            return known;
        }

        states.Add(candidate);
        if (states.Count > Limits.ServiceStates)
            throw TooLarge(cause, "number of states", Limits.ServiceStates);
        if ((long)states.Count * rulesOfMethod.Count > Limits.ServiceEntries)
            throw TooLarge(cause, "number of states times methods", Limits.ServiceEntries);
        if (values.Count > Limits.ServiceEntries)
            throw TooLarge(cause, "number of states times variables", Limits.ServiceEntries);
        return candidate;
    }

    private InputException TooLarge(PlacedRule cause, string what, int limit) =>
        scanner.Source.Error(
            cause.Offset,
            Limits.Exceeded($"this service's {what}", limit) + "; narrow its ranges, or split it into several services"
        );

    private InputException OutOfRange(PlacedRule placed, ServiceUpdate update, int value)
    {
        ServiceVariable variable = program.Variables[update.Variable];
        ServiceExpression guard = new ServiceExpression.Binary(
            value > variable.High ? ServiceOperator.AtMost : ServiceOperator.AtLeast,
            update.Value,
            new ServiceExpression.Number(Math.Clamp(value, variable.Low, variable.High))
        );
        if (placed.Rule.Guard is not ServiceExpression.Truth)
            guard = new ServiceExpression.Binary(ServiceOperator.And, placed.Rule.Guard, guard);

        string advice = $"widen the range, or use the guard 'when {new ServiceWriter(program.Variables).Spell(guard)}'";
        string range = ServiceWriter.Range(variable);
        return Failure(placed, $"takes {variable.Name} out of {range}, to {ServiceWriter.Digits(value)}", advice);
    }

    private InputException Failure(PlacedRule placed, string fault, string advice)
    {
        string clause = $"this clause for {ActionName.Spell(placed.Rule.Method)}";
        if (width == 0)
            return scanner.Source.Error(placed.Offset, $"{clause} {fault}; {advice}");
        string state = new ServiceWriter(program.Variables).State(current);
        return scanner.Source.Error(placed.Offset, $"in the state {state}, {clause} {fault}; {advice}");
    }

    /// <summary>A clause with <c>for</c> is idle only if all its rules are.</summary>
    private void WarnOfIdleClauses()
    {
        foreach (var clause in program.Rules.Index().GroupBy(rule => rule.Item.Offset))
        {
            if (clause.Any(rule => wasChosen[rule.Index]))
                continue;
            scanner.Warn(
                clause.Key,
                "this clause is never chosen: in every reachable state its guard is false, or an earlier clause fits"
            );
        }
    }
}
