using Inseq.Core;

namespace Inseq.Checking;

/// <summary>What a formula reads off one finite service of a system. For a flag, true is 1 and false is 0.</summary>
/// <param name="Service">The index in <see cref="ThreadSystem.Services"/>.</param>
/// <param name="ValueIn">The value in each state of that service.</param>
internal sealed record ServiceReading(int Service, Func<int, int> ValueIn)
{
    private const string Get = "get";

    /// <summary>
    /// The meaning of <c>holds(name)</c>. The name is a channel whose service always answers <c>get</c>, as a register
    /// does, or a channel with one of its service's Boolean variables or named states.
    /// </summary>
    /// <exception cref="InputException">The system has no such thing.</exception>
    public static ServiceReading OfFlag(ThreadSystem system, string name)
    {
        OrderedDictionary<string, ServiceReading> flags = Flags(system);
        if (flags.TryGetValue(name, out ServiceReading? flag))
            return flag;
        if (Numbers(system).ContainsKey(name))
            throw new InputException($"{name} is a number; compare it, as in {name} > 0");
        throw Missing(system, $"register, Boolean variable or state {name}", name, flags.Keys);
    }

    /// <summary>The meaning of <c>channel.variable</c> in a comparison.</summary>
    /// <exception cref="InputException">The system has no such variable.</exception>
    public static ServiceReading OfNumber(ThreadSystem system, string name)
    {
        OrderedDictionary<string, ServiceReading> numbers = Numbers(system);
        if (numbers.TryGetValue(name, out ServiceReading? number))
            return number;
        if (Flags(system).ContainsKey(name))
            throw new InputException($"{name} is true or false, and no number; write holds({name})");
        throw Missing(system, $"variable {name}", name, numbers.Keys);
    }

    private static InputException Missing(ThreadSystem system, string what, string name, IEnumerable<string> known)
    {
        if (!Shared(system).Any())
            return new InputException(
                $"the model has no {what}; a formula sees only the finite services of a system, "
                    + "as in use(interleave(P), r, register)"
            );

        string hint = Wording.Suggest(name, known);
        if (hint == "" && known.Any())
            hint = $"; it has {string.Join(", ", known.Take(6))}{(known.Skip(6).Any() ? ", …" : "")}";
        return new InputException($"the system has no {what}{hint}");
    }

    private static OrderedDictionary<string, ServiceReading> Flags(ThreadSystem system)
    {
        var flags = new OrderedDictionary<string, ServiceReading>();
        foreach ((int index, string channel, Service service) in Shared(system))
        {
            if (service.AlwaysAnswers(Get))
                flags.TryAdd(channel, Flag(index, state => service.Answer(state, Get)?.Reply == true));
            foreach ((int named, string name) in service.StateNames.Index())
                flags.TryAdd($"{channel}.{name}", Flag(index, state => state == named));
            AddVariables(flags, index, channel, service, variable => variable.IsBoolean);
        }
        return flags;
    }

    private static OrderedDictionary<string, ServiceReading> Numbers(ThreadSystem system)
    {
        var numbers = new OrderedDictionary<string, ServiceReading>();
        foreach ((int index, string channel, Service service) in Shared(system))
            AddVariables(numbers, index, channel, service, variable => !variable.IsBoolean);
        return numbers;
    }

    private static void AddVariables(
        OrderedDictionary<string, ServiceReading> readings,
        int index,
        string channel,
        Service service,
        Predicate<ServiceVariable> isWanted
    )
    {
        foreach ((int number, ServiceVariable variable) in service.Variables.Index())
        {
            if (isWanted(variable))
                readings.TryAdd($"{channel}.{variable.Name}", new(index, state => service.ValueOf(state, number)));
        }
    }

    private static ServiceReading Flag(int index, Predicate<int> holdsIn) =>
        new(index, state => holdsIn(state) ? 1 : 0);

    private static IEnumerable<(int Index, string Channel, Service Service)> Shared(ThreadSystem system)
    {
        foreach ((int index, Attachment attachment) in system.Services.Index())
        {
            if (attachment is FiniteAttachment { Owner: null } finite)
                yield return (index, finite.Channel, finite.Service);
        }
    }
}
