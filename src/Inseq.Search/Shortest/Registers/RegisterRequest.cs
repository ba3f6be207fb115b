namespace Inseq.Search;

/// <summary>An action on one of the registers of a <see cref="RegisterMachine"/>, which count from 0.</summary>
internal sealed record RegisterRequest(int Register, RegisterMethod Method)
{
    /// <summary>What stands after the dot, as in <c>b1.set:T</c>.</summary>
    public string MethodName =>
        Method switch
        {
            RegisterMethod.Get => "get",
            RegisterMethod.SetTrue => "set:T",
            RegisterMethod.SetFalse => "set:F",
            _ => throw new InvalidOperationException(),
        };
}
