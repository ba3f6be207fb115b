using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Values as reports show them: where there is one, in the notation that reads them back.</summary>
internal static class ValueText
{
    public static string Of(Value value) =>
        value switch
        {
            Value<Truth> statement => Of(statement.Content),
            Value<Interval> number => number.Content.ToString(),
            Value<string> action => ActionName.Spell(action.Content),
            Value<Code> code => code.Content.ToString(),
            Value<RegularThread> thread => thread.Content.Minimal().ToString(),
            Value<PgaTerm> term => term.Content.ToString(),
            Value<CodeMap> map => map.Content.TecNormalForm() ?? map.Content.ToString(),
            Value<Layout> layout => layout.Content.ToString(),
            Value<Service> => "a service",
            Value<StackOfOnes> stack => stack.Content.ToString(),
            Value<StackComposition> => "a thread with a stack",
            Value<Domain> => "a domain",
            _ => throw new InternalErrorException($"there is no text for a {value.GetType()}"),
        };

    private static string Of(Truth truth) =>
        truth switch
        {
            Truth.Holds => "true",
            Truth.Fails => "false",
            _ => "unknown",
        };
}
