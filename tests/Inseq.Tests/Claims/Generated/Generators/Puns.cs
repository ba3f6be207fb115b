namespace Inseq.Tests.Generated;

/// <summary>
/// A pun reads a parameter of another sort as an action. With <c>let f(x) = power(x, 1, S)</c>, the call <c>f(n)</c>
/// means the action n even if n is a number. But <c>f(0)</c> is ill-typed, as its inlining is.
/// </summary>
internal static class Puns
{
    public static bool OccurIn(ClaimFile file) => file.Expressions().Any(expr => expr is Name { Intent: Intent.Pun });

    /// <summary>Whether every argument that may be read as an action in this way is a bare name.</summary>
    public static bool AreWellTypedIn(ClaimFile file) =>
        PunnedArguments(file.Expressions(), file).All(argument => argument is Name);

    private static IEnumerable<Expr> PunnedArguments(IEnumerable<Expr> expressions, ClaimFile file)
    {
        foreach (Call call in expressions.OfType<Call>())
        {
            Definition function = file.Definitions.Single(definition => definition.Name == call.Function);
            foreach ((Parameter parameter, Expr argument) in function.Parameters.Zip(call.Parts))
            {
                if (IsPunned(parameter, function.Body, file))
                    yield return argument;
            }
        }
    }

    /// <summary>Whether the body puns on the parameter, or passes it on to a function that does.</summary>
    private static bool IsPunned(Parameter parameter, Expr body, ClaimFile file)
    {
        IEnumerable<Expr> puns = body.Descendants().Where(expr => expr is Name { Intent: Intent.Pun });
        IEnumerable<Expr> passedOn = PunnedArguments(body.Descendants(), file);
        return puns.Concat(passedOn).OfType<Name>().Any(name => name.Text == parameter.Name);
    }
}
