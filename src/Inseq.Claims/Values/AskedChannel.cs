using Inseq.Checking;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// A channel, with the methods that a model asks of it. A method is what follows an action's last dot.
/// </summary>
internal sealed record AskedChannel(string Name, string[] Methods)
{
    /// <summary>Whether a Boolean register has all the methods.</summary>
    public bool FitsRegister => Array.TrueForAll(Methods, IsOfRegister);

    public static bool IsOfRegister(string method) => Service.Register.Methods.Contains(method);

    /// <summary>The channels of the actions, in the order in which they first occur.</summary>
    public static IEnumerable<AskedChannel> Of(IEnumerable<string> actions)
    {
        IEnumerable<string> requests = actions.Where(action => action.LastIndexOf('.') > 0);
        foreach (IGrouping<string, string> channel in requests.GroupBy(action => action[..action.LastIndexOf('.')]))
            yield return new AskedChannel(
                channel.Key,
                [.. channel.Select(action => action[(channel.Key.Length + 1)..])]
            );
    }

    /// <summary>The channels whose requests the system leaves to the environment.</summary>
    public static IEnumerable<AskedChannel> Unserved(ThreadSystem system) =>
        Of(system.Actions.Where(action => system.RequestOf(process: 0, action) is null));
}
