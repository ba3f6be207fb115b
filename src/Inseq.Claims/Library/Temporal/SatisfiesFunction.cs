using Inseq.Checking;
using Inseq.Core;
using static Inseq.Claims.CommonParameters;

namespace Inseq.Claims;

/// <summary><c>|=</c> in one logic, on a thread or on a system.</summary>
internal sealed class SatisfiesFunction(Logic logic, Sort model)
    : BuiltinFunction("|=", Operands(model), Sort.Statement, help: "", call => call.Result(Check(call, logic, model)))
{
    private const string Fails = "it fails along this run";
    private const string Holds = "it holds along this run";
    private const int StatesForAnyWarning = 200_000;

    private static readonly Parameter<WrittenFormula> Formula = new("f", Sort.Formula);

    /// <summary>Takes the same operands, and gives the question in place of its answer.</summary>
    public BuiltinFunction Unanswered => Function("|=", Parameters, Sort.Question, help: "", Pose);

    private static Parameter[] Operands(Sort model) => [model == Sort.Thread ? P : SystemM, Formula];

    private static Truth Check(Call call, Logic logic, Sort model)
    {
        bool asksOnlyActions = call.Get(Formula).Atoms.All(atom => atom.Condition is Condition.Does);
        if (logic == Logic.Ctl && model == Sort.Thread && asksOnlyActions)
            return CheckThread(call, call.Get(P), call.Get(Formula));
        return CheckSystem(call, logic, Checked(call, model), call.Get(Formula));
    }

    /// <summary>A thread is its own graph of states, so it needs no exploring, and a run can be drawn on it.</summary>
    private static Truth CheckThread(Call call, RegularThread thread, WrittenFormula formula)
    {
        NoteActions(call, thread.Actions);
        var checker = new ModelChecker(thread, call.Cancellation);
        bool holds = checker.States(formula.Ctl)[0];
        TemporalVacuity.Observe(formula, holds, other => checker.HoldsAtRoot(other.Ctl), call.Run.Observed.Premises);
        if (holds)
            return Truth.Of(true, WitnessOn(thread, formula.Ctl, call.Cancellation));

        Run FailingRun() => Explanation.Of(checker, CtlFormula.Not(formula.Ctl));
        CancellationToken cancellation = call.Cancellation;
        return Truth.Of(
            false,
            Exhibits.OfCounterexample(() => Exhibit.OfExplanation(Fails, FailingRun(), cancellation))
        );
    }

    /// <summary>Few witnesses are ever shown, so the labels are not kept for them, but made again.</summary>
    private static Exhibits WitnessOn(RegularThread thread, CtlFormula formula, CancellationToken cancellation) =>
        Exhibits.OfWitness(() =>
        {
            // A run without steps shows nothing, and that is the run of a formula about all paths.
            Run run = Explanation.Of(new ModelChecker(thread, cancellation), formula);
            return run.Steps.Count == 0 ? null : Exhibit.OfExplanation(Holds, run, cancellation);
        });

    private static Truth CheckSystem(Call call, Logic logic, ThreadSystem system, WrittenFormula formula)
    {
        CheckOutcome Outcome(WrittenFormula asked, Allowance allowance)
        {
            if (logic == Logic.Ctl)
                return SystemChecker.Check(system, asked.Ctl, allowance);
            return SystemChecker.Check(system, asked.Ltl, allowance);
        }

        CheckOutcome outcome = Outcome(formula, call.Run.Allowance);
        if (outcome is not CheckOutcome.Decided(bool holds, var explain))
            return new Truth.Unknown(((CheckOutcome.Open)outcome).Reason);

        // A verdict that was quick must not wait long for its warning.
        Allowance forWarning = call.Run.Allowance with { States = StatesForAnyWarning + 2 * outcome.States };
        bool AlsoHolds(WrittenFormula other) => Outcome(other, forWarning) is CheckOutcome.Decided { Holds: true };
        TemporalVacuity.Observe(formula, holds, AlsoHolds, call.Run.Observed.Premises);

        if (explain is null)
            return Truth.Of(holds);
        if (holds)
            return Truth.Of(true, Exhibits.OfWitness(() => Exhibit.Of(Holds, explain())));
        return Truth.Of(false, Exhibits.OfCounterexample(() => Exhibit.Of(Fails, explain())));
    }

    /// <summary>The model as a system, once it is known to have the variables that the formula names.</summary>
    private static ThreadSystem Checked(Call call, Sort model)
    {
        ThreadSystem system =
            model == Sort.Thread ? ThreadSystem.Of(call.Get(P), call.Cancellation) : call.Get(SystemM);
        foreach (WrittenFormula.Atom atom in call.Get(Formula).Atoms.DistinctBy(atom => atom.Condition))
        {
            try
            {
                system.RequireMeaning(atom.Condition);
            }
            catch (InputException error)
            {
                throw atom.Place.Error(error.Cause);
            }
        }

        bool IsHidden(string action) =>
            system.Services.Any(own => own.Owner is { } owner && own.MethodOf(owner, action) is not null);
        NoteActions(call, [.. system.Actions.Where(action => !IsHidden(action))]);
        call.Run.Observed.Formulas.Check(call.Get(Formula), system);
        if (model == Sort.System)
            call.Run.Observed.Channels.Check(call.PlaceOf(SystemM), system);
        return system;
    }

    private static void NoteActions(Call call, IReadOnlyList<string> visible)
    {
        foreach (Question.Action asked in call.Get(Formula).Atoms.SelectMany(atom => atom.Actions))
            call.Run.Observed.Actions.Ask(asked, visible);
    }

    private SystemQuestion Pose(Call call)
    {
        if (logic == Logic.Ctl)
            return new SystemQuestion(Checked(call, model), call.Get(Formula).Ctl, Ltl: null);
        return new SystemQuestion(Checked(call, model), Ctl: null, call.Get(Formula).Ltl);
    }
}
