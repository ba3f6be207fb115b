namespace Inseq.Checking;

/// <summary>A service of a system as global variables, whose values tell its states apart and nothing more.</summary>
internal abstract class PromelaService
{
    public abstract IReadOnlyList<PromelaVariable> Variables { get; }

    /// <summary>Variables that hold a value within one step, and are no part of the state.</summary>
    public virtual IEnumerable<string> Scratch => [];

    /// <summary>The ways to answer a request. In each state one guard holds, or none if the request waits.</summary>
    public abstract IEnumerable<PromelaAnswer> Answers(string method);

    /// <summary>The expression that says whether a request has to wait.</summary>
    public abstract string Waits(string method);

    /// <summary>The expression for <c>holds(name)</c>, whose meaning is the reading.</summary>
    public abstract string Flag(string name, ServiceReading reading);

    /// <summary>The variable that a comparison calls by this name.</summary>
    public abstract PromelaVariable Number(string name);
}

/// <summary>If the guard holds, an action gets the reply, and the statements are done in order.</summary>
internal sealed record PromelaAnswer(string Guard, Reply Reply, IReadOnlyList<string> Statements);
