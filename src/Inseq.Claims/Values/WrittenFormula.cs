using Inseq.Checking;

namespace Inseq.Claims;

/// <summary>
/// A temporal formula with the operators that the user wrote, and their places, which warnings need. Its meaning has
/// only the few operators that the model checker knows. The parser sees to it that a formula is of one logic.
/// </summary>
internal abstract class WrittenFormula(Place place)
{
    public Place Place => place;

    public abstract CtlFormula Ctl { get; }

    public abstract LtlFormula Ltl { get; }

    /// <summary>Whether it has a temporal operator.</summary>
    public virtual bool LooksAhead => false;

    /// <summary>The atoms that name something, from left to right.</summary>
    public abstract IEnumerable<Atom> Atoms { get; }

    /// <summary><c>does</c>, <c>replies</c>, <c>holds</c> or a comparison, with the actions that it names.</summary>
    public sealed class Atom(Place place, Condition condition, params Question.Action[] actions) : WrittenFormula(place)
    {
        public Condition Condition => condition;

        public IReadOnlyList<Question.Action> Actions => actions;

        public override CtlFormula Ctl => field ??= new CtlFormula.Now(condition);

        public override LtlFormula Ltl => field ??= new LtlFormula.Now(condition);

        public override IEnumerable<Atom> Atoms => [this];
    }

    public sealed class Operation(Place place, TemporalOperator temporal, params WrittenFormula[] operands)
        : WrittenFormula(place)
    {
        public TemporalOperator Operator => temporal;

        public WrittenFormula[] Operands => operands;

        public override CtlFormula Ctl => field ??= InCtl(temporal, Array.ConvertAll(operands, each => each.Ctl));

        public override LtlFormula Ltl => field ??= InLtl(temporal, Array.ConvertAll(operands, each => each.Ltl));

        public override IEnumerable<Atom> Atoms => operands.SelectMany(operand => operand.Atoms);

        public override bool LooksAhead { get; } =
            Array.Exists(operands, operand => operand.LooksAhead) || (operands.Length > 0 && !IsConnective(temporal));

        private static bool IsConnective(TemporalOperator kind) =>
            kind is TemporalOperator.Not or TemporalOperator.And or TemporalOperator.Or or TemporalOperator.Implies;
    }

    private static CtlFormula InCtl(TemporalOperator temporal, CtlFormula[] f) =>
        temporal switch
        {
            TemporalOperator.Not => CtlFormula.Not(f[0]),
            TemporalOperator.And => CtlFormula.And(f[0], f[1]),
            TemporalOperator.Or => CtlFormula.Or(f[0], f[1]),
            TemporalOperator.Implies => CtlFormula.Or(CtlFormula.Not(f[0]), f[1]),
            TemporalOperator.AfterTrue => new CtlFormula.After(true, f[0]),
            TemporalOperator.AfterFalse => new CtlFormula.After(false, f[0]),
            TemporalOperator.AG => CtlFormula.AG(f[0]),
            TemporalOperator.AF => CtlFormula.AF(f[0]),
            TemporalOperator.AX => CtlFormula.AX(f[0]),
            TemporalOperator.AU => CtlFormula.AU(f[0], f[1]),
            TemporalOperator.EG => new CtlFormula.EG(f[0]),
            TemporalOperator.EF => CtlFormula.EF(f[0]),
            TemporalOperator.EX => new CtlFormula.EX(f[0]),
            TemporalOperator.EU => new CtlFormula.EU(f[0], f[1]),
            _ => new CtlFormula.Now(ConditionOf(temporal)),
        };

    private static LtlFormula InLtl(TemporalOperator temporal, LtlFormula[] f) =>
        temporal switch
        {
            TemporalOperator.Not => LtlFormula.Not(f[0]),
            TemporalOperator.And => LtlFormula.And(f[0], f[1]),
            TemporalOperator.Or => LtlFormula.Or(f[0], f[1]),
            TemporalOperator.Implies => LtlFormula.Or(LtlFormula.Not(f[0]), f[1]),
            TemporalOperator.G => LtlFormula.G(f[0]),
            TemporalOperator.F => LtlFormula.F(f[0]),
            TemporalOperator.X => new LtlFormula.Next(f[0]),
            TemporalOperator.U => new LtlFormula.Until(f[0], f[1]),
            TemporalOperator.W => LtlFormula.W(f[0], f[1]),
            TemporalOperator.R => LtlFormula.R(f[0], f[1]),
            _ => new LtlFormula.Now(ConditionOf(temporal)),
        };

    private static Condition ConditionOf(TemporalOperator temporal) =>
        temporal switch
        {
            TemporalOperator.True => Condition.True,
            TemporalOperator.False => Condition.Not(Condition.True),
            TemporalOperator.Terminated => new Condition.Terminated(),
            TemporalOperator.Deadlock => new Condition.Deadlock(),
            TemporalOperator.Aborted => new Condition.Aborted(),
            _ => throw new ArgumentOutOfRangeException(nameof(temporal)),
        };
}

/// <summary>A side of a comparison in a formula, with the actions that it names.</summary>
internal sealed record StateNumber(LinearSum Sum, params Question.Action[] Actions);
