using Inseq.Core;

namespace Inseq.Checking;

/// <summary>A finite system as a model for Spin, whose first comment says how to run it and read the result.</summary>
public static class PromelaExport
{
    private const string ClaimName = "formula";

    private const string Counts = "The number before \"states, stored\" is that of the system's states.";
    private const string CountsUnlessStopped =
        "Without an error, the number before \"states, stored\" is that of the system's states.";
    private const string ErrorRefutes = "\"errors: 0\" means that the formula holds, and an error that it fails.";
    private const string ErrorProves = "An error means that the formula HOLDS, and \"errors: 0\" that it fails.";

    /// <summary>The system alone, for Spin to count its states.</summary>
    /// <exception cref="InputException">Spin cannot run the system.</exception>
    public static string Of(ThreadSystem system) => SafetyText(new PromelaModel(system), [Counts]);

    /// <summary>The system with the question <c>AG c</c> or <c>EF c</c>, for a condition c.</summary>
    /// <exception cref="InputException">The formula has another form, or Spin cannot run the system.</exception>
    public static string Of(ThreadSystem system, CtlFormula formula)
    {
        if (GoalOf(formula) is { } wanted)
            return Unreachable(system, wanted, ErrorProves);
        if (GoalOf(CtlFormula.Not(formula)) is { } unwanted)
            return Unreachable(system, unwanted, ErrorRefutes);
        throw new InputException(
            "of CTL, Spin can check only AG c and EF c, where c has no temporal operator; "
                + "ask the question with ltl(…) if you can"
        );
    }

    /// <summary>The system with the question whether all its runs that count satisfy the formula.</summary>
    /// <exception cref="InputException">Spin cannot run the system.</exception>
    public static string Of(ThreadSystem system, LtlFormula formula, CancellationToken cancellation = default)
    {
        if (GoalOf(LtlFormula.Not(formula)) is { } unwanted)
            return Unreachable(system, unwanted, ErrorRefutes);

        var model = new PromelaModel(system);
        List<string> notes = [ErrorRefutes];
        var block = new LtlBlock(model, formula);
        if (block.SuitsSpin())
            model.AddQuestion(block.Lines(ClaimName));
        else
        {
            BuchiAutomaton automaton = LtlTranslation.Of(LtlFormula.Not(formula), cancellation);
            model.AddQuestion(new NeverClaim(model, automaton).Lines(ClaimName));
            notes.Add("The formula is too much for Spin's translator, so the never claim is inseq's own automaton.");
        }

        if (system.IsFair)
            notes.Add("With -f, Spin 6.5.2 now and then misses an error, or finds every depth too small.");

        List<string> body = model.Lines();
        return Text(SpinCommands.ForCycles(model), notes, body);
    }

    /// <summary>The c of <c>EF c</c>.</summary>
    private static Condition? GoalOf(CtlFormula formula)
    {
        if (formula is CtlFormula.EU { Goal: CtlFormula.Now goal } until && until.Meanwhile == CtlFormula.True)
            return goal.Condition;
        return null;
    }

    /// <summary>The c of <c>F c</c>, if it speaks of the state alone.</summary>
    private static Condition? GoalOf(LtlFormula formula)
    {
        if (formula is not LtlFormula.Until { Goal: LtlFormula.Now goal } until || until.Meanwhile != LtlFormula.True)
            return null;
        return goal.Condition.Atoms.OfType<Condition.Replies>().Any() ? null : goal.Condition;
    }

    /// <summary>Fairness plays no part here, since every state has a fair run.</summary>
    private static string Unreachable(ThreadSystem system, Condition goal, string reading)
    {
        var model = new PromelaModel(system);
        model.AddInvariant(Condition.Not(goal));
        return SafetyText(model, [reading, CountsUnlessStopped]);
    }

    private static string SafetyText(PromelaModel model, List<string> notes)
    {
        List<string> body = model.Lines();
        return Text(SpinCommands.ForSafety(model), notes, body);
    }

    private static string Text(string[] commands, List<string> notes, List<string> body)
    {
        string[] lines =
        [
            "/* A model for Spin, written by inseq. Save it as model.pml, and run:",
            "",
            .. commands.Select(command => $"     {command}"),
            "",
            .. notes.Select(note => $"   {note}"),
            "   A search that says \"max search depth too small\" is incomplete: raise the number after -m.",
            "   So is one that runs out of memory. */",
            "",
            .. body,
        ];
        return string.Join('\n', lines) + "\n";
    }
}
