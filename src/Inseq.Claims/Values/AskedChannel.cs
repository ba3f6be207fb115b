using Inseq.Checking;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>A channel, with the methods that a model asks of it.</summary>
internal sealed record AskedChannel(string Name, string[] Methods)
{
    /// <summary>Whether a Boolean register has all the methods.</summary>
    public bool FitsRegister => Array.TrueForAll(Methods, IsOfRegister);

    public static bool IsOfRegister(string method) => Service.Register.Methods.Contains(method);

    /// <summary>
    /// What stands before the last dot of each action, in order. A service on <c>a</c> would also get <c>a.b.get</c>,
    /// so that counts as the method <c>b.get</c> there.
    /// </summary>
    public static IEnumerable<AskedChannel> Of(IEnumerable<string> actions)
    {
        string[] requests = [.. actions.Where(action => action.LastIndexOf('.') > 0)];
        Dictionary<string, List<string>> methods = requests
            .Select(request => request[..request.LastIndexOf('.')])
            .Distinct()
            .ToDictionary(channel => channel, _ => new List<string>());
        foreach (string request in requests)
        {
            for (int dot = request.IndexOf('.'); dot >= 0; dot = request.IndexOf('.', dot + 1))
                methods.GetValueOrDefault(request[..dot])?.Add(request[(dot + 1)..]);
        }

        return methods.Keys.Order(StringComparer.Ordinal).Select(name => new AskedChannel(name, [.. methods[name]]));
    }

    /// <summary>The channels whose requests the system leaves to the environment.</summary>
    public static IEnumerable<AskedChannel> Unserved(ThreadSystem system) =>
        Of(system.Actions.Where(action => system.RequestOf(process: 0, action) is null));
}
