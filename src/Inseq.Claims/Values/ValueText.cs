using Inseq.Checking;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Values as text that reads back.</summary>
internal static class ValueText
{
    private const int BriefLength = 300;

    /// <summary>The value in its own notation, as the commands read it and as reports show it.</summary>
    public static string Of(Value value) =>
        value switch
        {
            Value<string> action => ActionName.Spell(action.Content),
            Value<Code> code => code.Content.ToString(),
            Value<RegularThread> thread => ThreadWriter.OnOneLine(thread.Content.Minimal()),
            Value<PgaTerm> term => term.Content.ToString(),
            Value<CodeMap> map => map.Content.TecNormalForm() ?? map.Content.ToString(),
            _ => AsExpression(value),
        };

    /// <summary>The same, cut off if it is long.</summary>
    public static string Brief(Value value)
    {
        string text = Of(value);
        if (text.Length <= BriefLength)
            return text;
        return text[..BriefLength] + "…";
    }

    /// <summary>The value as the claim language reads it.</summary>
    public static string AsExpression(Value value) =>
        value switch
        {
            Value<Truth> statement => Of(statement.Content),
            Value<Interval> number => number.Content.ToString(),
            Value<string> action => ActionName.Quote(action.Content),
            Value<Code> => $"code {{ {Of(value)} }}",
            Value<RegularThread> => $"thread {{ {Of(value)} }}",
            Value<PgaTerm> => $"pga {{ {Of(value)} }}",
            Value<CodeMap> map => Of(map.Content),
            Value<Layout> layout => layout.Content.ToString(),
            Value<Service> service => service.Content.ToString(),
            Value<StackOfOnes> stack => stack.Content.ToString(),
            Value<StackComposition> user => Of(user.Content),
            Value<ThreadSystem> system => Of(system.Content),
            Value<Domain> domain => Of(domain.Content),
            _ => throw new InternalErrorException($"there is no text for a {value.GetType()}"),
        };

    private static string Of(Truth truth) =>
        truth switch
        {
            Truth.Holds => "true",
            Truth.Fails => "false",
            _ => "unknown",
        };

    /// <summary>No built-in flips every action, so such a map is written by its clauses.</summary>
    private static string Of(CodeMap map)
    {
        if (StructuralBijection.Of(map) is { FlipsOthers: false } && map.TecNormalForm() is { } normalForm)
            return normalForm;
        return map.ToString();
    }

    private static string Of(StackComposition user) =>
        Use(AsExpression(Computed.Value(user.Thread)), new StackAttachment(user.Channel, user.Ones));

    private static string Use(string model, Attachment attachment) =>
        attachment switch
        {
            StackAttachment stack => $"use({model}, {ActionName.Quote(stack.Channel)}, stack({stack.Ones}))",
            FiniteAttachment finite => $"use({model}, {ActionName.Quote(finite.Channel)}, {finite.Service})",
            _ => throw new ArgumentOutOfRangeException(nameof(attachment)),
        };

    private static string Of(ThreadSystem system)
    {
        string ProcessText(ThreadProcess process, int index) =>
            system
                .Services.Where(own => own.Owner == index)
                .Aggregate(AsExpression(Computed.Value(process.Thread)), Use);

        string processes = $"interleave({string.Join(", ", system.Processes.Select(ProcessText))})";
        string text = system.Services.Where(shared => shared.Owner is null).Aggregate(processes, Use);
        return system.IsFair ? $"fair({text})" : text;
    }

    private static string Of(Domain domain) =>
        domain switch
        {
            WrittenList list => $"[{string.Join(", ", list.Items.Select(AsExpression))}]",
            RangeDomain range => $"({range.From}..{range.To})",
            FiniteDomain finite => finite.Title,
            _ => "an endless domain",
        };
}
