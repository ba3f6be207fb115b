namespace Inseq.Claims;

/// <summary>Which argument goes to which parameter, by position or by name.</summary>
/// <param name="ByParameter">For each parameter its argument, or null if it has none.</param>
/// <param name="Mismatch">What is wrong with the call, if anything is.</param>
internal sealed record ArgumentMatch(Argument?[] ByParameter, ArgumentMismatch? Mismatch)
{
    /// <summary>The first <paramref name="required"/> parameters must get an argument.</summary>
    public static ArgumentMatch Of(IReadOnlyList<Argument> arguments, string[] parameters, int required)
    {
        var byParameter = new Argument?[parameters.Length];
        ArgumentMatch Failed(ArgumentMismatch mismatch) => new(byParameter, mismatch);

        for (int i = 0; i < arguments.Count; i++)
        {
            int index = i;
            if (arguments[i].Syntax.Parameter is { } name)
            {
                index = Array.IndexOf(parameters, name);
                if (index < 0)
                    return Failed(new ArgumentMismatch.NoSuchParameter(name, parameters));
            }

            if (index >= parameters.Length)
                return Failed(new ArgumentMismatch.TooMany());
            if (byParameter[index] is not null)
                return Failed(new ArgumentMismatch.GivenTwice(parameters[index]));
            byParameter[index] = arguments[i];
        }

        int missing = Array.IndexOf(byParameter, null, 0, required);
        if (missing >= 0)
            return Failed(new ArgumentMismatch.Missing(parameters[missing]));
        return new ArgumentMatch(byParameter, null);
    }
}

internal abstract record ArgumentMismatch
{
    public sealed record NoSuchParameter(string Name, string[] Parameters) : ArgumentMismatch;

    public sealed record GivenTwice(string Name) : ArgumentMismatch;

    public sealed record Missing(string Name) : ArgumentMismatch;

    public sealed record TooMany : ArgumentMismatch;
}
