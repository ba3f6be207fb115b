using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The actions that occur in a value, perhaps with repetitions.</summary>
internal static class ValueActions
{
    public static IEnumerable<string> Of(Value value) =>
        value switch
        {
            Value<string> action => [action.Content],
            Value<Code> code => MentionedActions.In(code.Content),
            Value<PgaTerm> term => MentionedActions.In(term.Content),
            Value<RegularThread> thread => MentionedActions.In(thread.Content),
            Value<CodeMap> map => map.Content.NamedActions,
            Value<Domain> { Content: WrittenList list } => list.Items.SelectMany(Of),
            _ => [],
        };
}
