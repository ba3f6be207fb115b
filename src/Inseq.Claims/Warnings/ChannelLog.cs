using Inseq.Checking;

namespace Inseq.Claims;

/// <summary>
/// What looks like a slip with a system's services. A request that misses its service goes to the environment, which
/// may give either reply, or gets a service of its own. Either way the verdict is about another system than was meant.
/// </summary>
internal sealed class ChannelLog
{
    private readonly OrderedDictionary<(Place Place, string Name), AskedChannel> unserved = [];

    /// <summary>For each register that is read, whether some case of the claim also sets it to true.</summary>
    private readonly OrderedDictionary<(Place Place, string Name), bool> isEverSet = [];

    /// <summary>For each <c>use_registers</c>, whether it has found a channel in some case.</summary>
    private readonly OrderedDictionary<Place, bool> hasRegisters = [];

    /// <summary>For each system, a channel on which several processes have used a service before they met.</summary>
    private readonly OrderedDictionary<Place, string> unshared = [];

    public void UseRegisters(Place place, AskedChannel[] registers)
    {
        Note(hasRegisters, place, registers.Length > 0);
        foreach (AskedChannel register in registers.Where(register => register.Methods.Contains("get")))
            Note(isEverSet, (place, register.Name), register.Methods.Contains("set:T"));
    }

    /// <summary>Records a system that a formula is checked on. A lone thread often leaves its registers open.</summary>
    public void Check(Place place, ThreadSystem system)
    {
        if (system.Processes.Length == 1 && system.Services.All(service => service.Owner is not null))
            return;
        foreach (AskedChannel channel in AskedChannel.Unserved(system))
        {
            if (channel.Methods.Length > 1 && NeedsService(channel, system))
                unserved.TryAdd((place, channel.Name), channel);
        }

        IEnumerable<string> own = system.Processes.SelectMany(OwnChannels);
        foreach ((string channel, _) in own.CountBy(channel => channel).Where(uses => uses.Value > 1))
            unshared.TryAdd(place, channel);
    }

    public void Add(ChannelLog other)
    {
        foreach (((Place, string) where, AskedChannel channel) in other.unserved)
            unserved.TryAdd(where, channel);
        foreach (((Place, string) register, bool isSet) in other.isEverSet)
            Note(isEverSet, register, isSet);
        foreach ((Place place, bool hasSome) in other.hasRegisters)
            Note(hasRegisters, place, hasSome);
        foreach ((Place place, string channel) in other.unshared)
            unshared.TryAdd(place, channel);
    }

    public void Report(Diagnostics diagnostics)
    {
        foreach (Place place in hasRegisters.Keys.Where(place => !hasRegisters[place]))
            diagnostics.NoRegisters(place);
        foreach ((Place place, string name) in isEverSet.Keys.Where(register => !isEverSet[register]))
            diagnostics.RegisterNeverSet(place, name);
        foreach ((Place place, string channel) in unshared)
            diagnostics.OwnServices(place, channel);

        // To forget use_registers is one slip, however many channels there are.
        foreach ((Place place, string name) in unserved.Keys.DistinctBy(where => where.Place))
            diagnostics.ChannelUnserved(place, unserved[(place, name)]);
    }

    private static bool NeedsService(AskedChannel channel, ThreadSystem system)
    {
        if (Array.Exists(channel.Methods, AskedChannel.IsOfRegister))
            return true;
        HashSet<string> requests = [.. channel.Methods.Select(method => $"{channel.Name}.{method}")];
        return system.Processes.Where(process => requests.Overlaps(process.Thread.Actions)).Skip(1).Any();
    }

    private static IEnumerable<string> OwnChannels(ThreadProcess process) =>
        process.Written.History?.Services().Select(used => used.Channel).Distinct() ?? [];

    private static void Note<TKey>(OrderedDictionary<TKey, bool> seen, TKey key, bool isSo)
        where TKey : notnull => seen[key] = isSo || seen.GetValueOrDefault(key);
}
