using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The actions and channels that were looked for in models, and those that the models were made of.</summary>
internal sealed class ActionLog
{
    private readonly OrderedDictionary<Question, bool> wasMet = [];
    private readonly Dictionary<Question, HashSet<string>> seen = [];
    private readonly HashSet<string> made = [];
    private readonly Dictionary<Question.Channel, ServiceMethods> services = [];
    private readonly HashSet<string> served = [];
    private readonly OrderedDictionary<string, UnservedRequest> unserved = [];

    /// <summary>How many of the actions a, b, … were made. A count, since a domain may have very many.</summary>
    private int standardActions;

    public IEnumerable<Question> Questions => wasMet.Keys;

    /// <summary>The actions that were built into some model, whether or not they could be reached there.</summary>
    public IEnumerable<string> Made => made.Concat(Enumerable.Range(0, standardActions).Select(ActionName.Standard));

    /// <summary>The requests whose method none of the services on their channel has.</summary>
    public IEnumerable<UnservedRequest> Unserved => unserved.Values.Where(request => !served.Contains(request.Action));

    public bool WasMet(Question question) => wasMet.GetValueOrDefault(question);

    public bool WasMetAnywhere(string action) =>
        Questions.OfType<Question.Action>().Any(question => question.Name == action && WasMet(question));

    /// <summary>The actions of the models that were asked about at these places.</summary>
    public IEnumerable<string> SeenAt(HashSet<Place> places) =>
        seen.Where(entry => places.Contains(entry.Key.Place)).SelectMany(entry => entry.Value);

    /// <summary>The methods of the first service that was put on a channel.</summary>
    public ServiceMethods MethodsOn(Question.Channel channel) => services[channel];

    /// <summary>Records a question to a model that has the given actions.</summary>
    public void Ask(Question question, IEnumerable<string> actions)
    {
        if (WasMet(question))
            return;
        wasMet[question] = actions.Any(question.IsMetBy);
        See(question, actions);
    }

    /// <summary>Records that a service was put on a channel of a model that has the given actions.</summary>
    public void Use(Question.Channel channel, IReadOnlyList<string> actions, ServiceMethods methods)
    {
        Ask(channel, actions);
        See(channel, actions);
        services.TryAdd(channel, methods);
        foreach (string action in actions)
        {
            if (channel.MethodOf(action) is not { } method)
                continue;
            if (methods.Has(method))
                served.Add(action);
            else
                unserved.TryAdd(action, new UnservedRequest(channel.Place, action, method, methods));
        }
    }

    public void Mention(params IEnumerable<string> actions) => made.UnionWith(actions);

    public void MentionStandard(int count) => standardActions = Math.Max(standardActions, count);

    /// <summary>Takes over a later log, just as if its questions had been asked here.</summary>
    public void Add(ActionLog other)
    {
        foreach ((Question question, HashSet<string> actions) in other.seen)
        {
            if (question is Question.Channel || !WasMet(question))
                See(question, actions);
        }
        foreach ((Question question, bool isMet) in other.wasMet)
            wasMet[question] = isMet || WasMet(question);
        foreach ((Question.Channel channel, ServiceMethods methods) in other.services)
            services.TryAdd(channel, methods);
        foreach ((string action, UnservedRequest request) in other.unserved)
            unserved.TryAdd(action, request);
        served.UnionWith(other.served);
        Mention(other.made);
        MentionStandard(other.standardActions);
    }

    private void See(Question question, IEnumerable<string> actions)
    {
        if (seen.TryGetValue(question, out HashSet<string>? earlier))
            earlier.UnionWith(actions);
        else
            seen.Add(question, [.. actions]);
    }
}

/// <summary>Which methods a service has in some state, and their names for a message.</summary>
internal sealed record ServiceMethods(Func<string, bool> Has, IReadOnlyList<string> Names)
{
    public static ServiceMethods OfStack { get; } = new(StackComposition.HasMethod, ["push:x", "topeq:x", "pop"]);

    public static ServiceMethods Of(Service service) => new(service.Methods.Contains, service.Methods);
}

/// <summary>A request for a method that the service lacks, with the place of the <c>use</c>.</summary>
internal sealed record UnservedRequest(Place Place, string Action, string Method, ServiceMethods Methods);
