namespace Inseq.Claims;

/// <summary>The actions that the models in some part of a claim mention, whether or not they can be reached.</summary>
internal sealed class Mentions(Reach reach, ActionLog log)
{
    private readonly HashSet<Place> places = [.. reach.Expressions.Select(expression => expression.Place)];

    public SortedSet<string> Actions =>
        field ??= new([.. reach.ActionsOfModels, .. log.Made, .. log.SeenAt(places)], StringComparer.Ordinal);

    /// <summary>The channels that <c>use</c> is given in this part.</summary>
    public IEnumerable<Question.Channel> UsedChannels =>
        log.Questions.OfType<Question.Channel>().Where(channel => places.Contains(channel.Place));

    public bool Include(Question question)
    {
        if (question is Question.Channel)
            return Actions.Any(question.IsMetBy);
        return Actions.Contains(question.Name) || reach.Constants.Any(HasAllActions);
    }

    /// <summary>
    /// Those of the one model that is asked about at a place. Null if that depends on a variable, since then any model
    /// of the claim may be behind it.
    /// </summary>
    public Mentions? OfModelAskedAt(Place place)
    {
        BoundCall? asking = reach.Expressions.OfType<BoundCall>().FirstOrDefault(call => AsksAt(call, place));
        if (asking is null || asking.Variables().Any())
            return null;
        return new Mentions(new Reach(asking), log);
    }

    private static bool HasAllActions(BoundConstant constant) =>
        constant.Value is Value<Domain> { Content: EndlessDomain { HasActions: true } };

    private static bool AsksAt(BoundCall call, Place place)
    {
        if (call.Sort == Sort.Formula || call.Sort == Sort.StateNumber)
            return false;
        IEnumerable<BoundExpression> formulas = call.Parts.Where(part => part.Sort == Sort.Formula);
        IEnumerable<BoundExpression> parts = call.Parts.Concat(formulas.SelectMany(formula => formula.Descendants()));
        return parts.Any(part => part.Sort == Sort.Action && part.Place == place);
    }
}
