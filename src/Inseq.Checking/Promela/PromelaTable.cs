using System.Diagnostics;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>A table of states, as one variable that holds the number of the state.</summary>
internal sealed class PromelaTable : PromelaService
{
    private readonly Service service;
    private readonly string variable;

    public PromelaTable(FiniteAttachment attachment, PromelaNames names)
    {
        service = attachment.Service;
        variable = names.Fresh("v", attachment.Channel);
        IEnumerable<string> numbered = service.StateNames.Select((name, state) => $"{state} is {name}");
        string meaning = $"the state of {attachment.Channel}: {string.Join(", ", numbered)}";
        Variables = [new PromelaVariable(variable, Low: 0, High: service.StateCount - 1, Initial: 0, meaning)];
    }

    public override IReadOnlyList<PromelaVariable> Variables { get; }

    private IEnumerable<int> States => Enumerable.Range(0, service.StateCount);

    public override IEnumerable<PromelaAnswer> Answers(string method)
    {
        foreach (Reply reply in Enum.GetValues<Reply>())
        {
            int[] states = [.. States.Where(state => ReplyIn(state, method) == reply)];
            if (states.Length > 0)
                yield return new PromelaAnswer(IsAmong(states), reply, Update(states, method));
        }
    }

    public override string Waits(string method) => IsAmong([.. States.Where(state => service.Waits(state, method))]);

    public override string Flag(string name, ServiceReading reading) =>
        IsAmong([.. States.Where(state => reading.ValueIn(state) == 1)]);

    public override PromelaVariable Number(string name) => throw new UnreachableException("a table has no variables");

    private Reply? ReplyIn(int state, string method)
    {
        if (service.Waits(state, method))
            return null;
        if (service.Answer(state, method) is not { } answer)
            return Reply.Refused;
        return answer.Reply ? Reply.True : Reply.False;
    }

    private int Next(int state, string method) => service.Answer(state, method)?.Next ?? state;

    private string[] Update(int[] states, string method)
    {
        if (states.All(state => Next(state, method) == state))
            return [];
        return [$"{variable} = {NextAmong(states, method)}"];
    }

    /// <summary>The next state as an expression. It halves the ascending states until they all change alike.</summary>
    private string NextAmong(int[] states, string method)
    {
        int next = Next(states[0], method);
        if (states.All(state => Next(state, method) == next))
            return $"{next}";
        int change = next - states[0];
        if (states.All(state => Next(state, method) == state + change))
            return $"{variable} + {PromelaVariable.Number(change)}";

        int half = states.Length / 2;
        string below = NextAmong(states[..half], method);
        string above = NextAmong(states[half..], method);
        return $"({variable} < {states[half]} -> {below} : {above})";
    }

    /// <summary>Whether the state is one of these ascending ones. Neighbours are tested as a range.</summary>
    private string IsAmong(int[] states)
    {
        if (states.Length == service.StateCount)
            return PromelaBool.True;

        // Along a range, the state and its index grow together.
        IEnumerable<string> ranges = states
            .Index()
            .GroupBy(each => each.Item - each.Index, each => each.Item)
            .Select(range => IsBetween(range.First(), range.Last()));
        return PromelaBool.Any(ranges);
    }

    private string IsBetween(int first, int last)
    {
        if (first == last)
            return $"({variable} == {first})";
        return $"({variable} >= {first} && {variable} <= {last})";
    }
}
