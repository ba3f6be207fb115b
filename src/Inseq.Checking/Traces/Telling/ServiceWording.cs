using System.Globalization;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>The states of a system's services as names with values.</summary>
internal sealed class ServiceWording(PlainSystem plain)
{
    private const int SymbolsShown = 6;
    private const int ValuesInReason = 6;

    /// <summary>A long trace makes the same few changes again and again.</summary>
    private readonly Dictionary<(int Service, int From, int To), ServiceChange[]> changes = [];

    public IReadOnlyList<ServiceChange> Changes(int service, int from, int to)
    {
        if (from == to)
            return [];
        if (changes.TryGetValue((service, from, to), out ServiceChange[]? known))
            return known;

        var found = new List<ServiceChange>();
        foreach ((Reading before, Reading after) in Read(service, from).Zip(Read(service, to)))
        {
            if (before != after)
                found.Add(new ServiceChange(before.Name, before.Text, after.Text));
        }
        return changes[(service, from, to)] = [.. found];
    }

    public List<ServiceValue> Values(SystemState state)
    {
        SystemState start = plain.Start;
        var values = new List<ServiceValue>();
        foreach ((int service, Attachment attachment) in plain.System.Services.Index())
        {
            IEnumerable<Reading> atStart = Read(service, start.Services[service]);
            foreach ((Reading now, Reading first) in Read(service, state.Services[service]).Zip(atStart))
                values.Add(new ServiceValue(now.Name, now.Text, attachment.Owner, IsAsAtStart: now == first));
        }
        return values;
    }

    /// <summary>Why a request that is made in this state gets no reply.</summary>
    public string Reason(RequestFailure failure, Request request, SystemState state)
    {
        if (failure == RequestFailure.Endless)
            return "the requests go on like this forever";

        Attachment attachment = plain.System.Services[request.Service];
        string channel = ActionName.Spell(attachment.Channel);
        string circumstances = Circumstances(request.Service, state);
        if (failure == RequestFailure.Blocked)
            return $"it would wait forever{circumstances}";

        string lack = $"{channel} has no method {request.Method}";
        if (attachment is FiniteAttachment finite && finite.Service.Methods.Contains(request.Method))
            return lack + circumstances;
        return lack;
    }

    private static string Text(ServiceVariable variable, int value)
    {
        if (variable.IsBoolean)
            return Wording.Reply(value == 1);
        return value.ToString(CultureInfo.InvariantCulture);
    }

    private string Circumstances(int service, SystemState state)
    {
        string[] values = [.. Read(service, state.Services[service]).Select(each => $"{each.Name} = {each.Text}")];
        if (values.Length == 0)
            return "";
        return $" while {Phrases.Some(values, ValuesInReason)}";
    }

    private IEnumerable<Reading> Read(int service, int state)
    {
        Attachment attachment = plain.System.Services[service];
        string channel = ActionName.Spell(attachment.Channel);
        if (attachment is not FiniteAttachment finite)
        {
            yield return new Reading(channel, state, Contents(state));
            yield break;
        }

        if (finite.Service.StateNames.Count > 0)
            yield return new Reading(channel, state, finite.Service.StateNames[state]);
        foreach ((int index, ServiceVariable variable) in finite.Service.Variables.Index())
        {
            int value = finite.Service.ValueOf(state, index);
            yield return new Reading($"{channel}.{variable.Name}", value, Text(variable, value));
        }
    }

    private string Contents(int stack)
    {
        string top = string.Join(", ", plain.Stacks.Symbols(stack).Take(SymbolsShown));
        int below = plain.Stacks.Height(stack) - SymbolsShown;
        if (below <= 0)
            return $"[{top}]";
        return $"[{top}, … {Wording.Number(below)} more]";
    }

    /// <summary>The number tells values apart, which the text of a deep stack does not.</summary>
    private sealed record Reading(string Name, int Value, string Text);
}
