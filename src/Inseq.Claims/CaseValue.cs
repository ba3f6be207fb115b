using Inseq.Core;

namespace Inseq.Claims;

/// <summary>One variable of the case that decided a claim.</summary>
public sealed class CaseValue
{
    internal CaseValue(string variable, Value value)
    {
        Variable = variable;
        Text = ValueText.Of(value);
        Code = (value as Value<Code>)?.Content;
        Thread = (value as Value<RegularThread>)?.Content;
    }

    /// <summary>Its name, with a prime if an outer variable has that name too.</summary>
    public string Variable { get; }

    /// <summary>Its value, in the notation that reads it back.</summary>
    public string Text { get; }

    /// <summary>The value, if it is code.</summary>
    public Code? Code { get; }

    /// <summary>The value, if it is a thread.</summary>
    public RegularThread? Thread { get; }
}
