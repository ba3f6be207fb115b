using System.Diagnostics.CodeAnalysis;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>
/// The variables of an <see cref="Obligation"/>, and what is known of them. It never changes: each method gives a
/// longer copy, so that several obligations can share a beginning.
/// </summary>
[Experimental(Plumbing.Id)]
public sealed class Assumptions
{
    private readonly string commands;

    private Assumptions(string commands) => this.commands = commands;

    /// <summary>No variables, and nothing known.</summary>
    public static Assumptions None { get; } = new("");

    /// <summary>Adds a variable. Each is declared once, and before a fact or the goal mentions it.</summary>
    /// <exception cref="ArgumentException">The term is not a variable.</exception>
    public Assumptions Declare(IntTerm variable)
    {
        if (!variable.IsVariable)
            throw new ArgumentException($"{variable} is not a variable", nameof(variable));
        return With($"(declare-const {variable} {variable.Sort})");
    }

    /// <summary>Adds a fact.</summary>
    public Assumptions Assume(BoolTerm fact) => With($"(assert {fact})");

    /// <summary>Adds all that the others say. They may use what is declared here.</summary>
    public Assumptions Then(Assumptions others) => new(commands + others.commands);

    /// <summary>The commands of SMT-LIB that say all this, one a line.</summary>
    public override string ToString() => commands;

    /// <summary>Adds a function, which later terms may call. It may not call itself.</summary>
    internal Assumptions Define(string function, SmtTerm[] parameters, SmtTerm body)
    {
        string signature = string.Join(' ', parameters.Select(parameter => $"({parameter} {parameter.Sort})"));
        return With($"(define-fun {function} ({signature}) {body.Sort} {body})");
    }

    /// <summary>Adds a function on the integers, of which nothing is known.</summary>
    internal Assumptions DeclareFunction(string function) => With($"(declare-fun {function} (Int) Int)");

    private Assumptions With(string command) => new($"{commands}{command}\n");
}
