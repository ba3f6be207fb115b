using Inseq.Checking;

namespace Inseq.Claims;

/// <summary>
/// A temporal formula with the operators that the user wrote, and their places, which warnings need. Its meaning has
/// only the few operators that the model checker knows.
/// </summary>
internal abstract class WrittenFormula(Place place, CtlFormula meaning)
{
    public Place Place => place;

    public CtlFormula Meaning => meaning;

    /// <summary>The <c>does(…)</c> in it, from left to right.</summary>
    public abstract IEnumerable<Does> Actions { get; }

    public sealed class Does(Place place, string action)
        : WrittenFormula(place, new CtlFormula.Now(new Condition.Does(action)))
    {
        public string Action => action;

        public override IEnumerable<Does> Actions => [this];
    }

    public sealed class Operation(Place place, TemporalOperator temporal, params WrittenFormula[] operands)
        : WrittenFormula(place, MeaningOf(temporal, operands))
    {
        public TemporalOperator Operator { get; } = temporal;

        public WrittenFormula[] Operands { get; } = operands;

        public override IEnumerable<Does> Actions => Operands.SelectMany(operand => operand.Actions);

        /// <summary>The same operation, with another operand at the index.</summary>
        public Operation With(int index, WrittenFormula operand)
        {
            WrittenFormula[] changed = [.. Operands];
            changed[index] = operand;
            return new Operation(Place, Operator, changed);
        }
    }

    private static CtlFormula MeaningOf(TemporalOperator temporal, WrittenFormula[] operands)
    {
        CtlFormula First() => operands[0].Meaning;
        CtlFormula Second() => operands[1].Meaning;

        return temporal switch
        {
            TemporalOperator.True => CtlFormula.True,
            TemporalOperator.False => CtlFormula.Not(CtlFormula.True),
            TemporalOperator.Terminated => new CtlFormula.Now(new Condition.Terminated()),
            TemporalOperator.Deadlock => new CtlFormula.Now(new Condition.Deadlock()),
            TemporalOperator.Not => CtlFormula.Not(First()),
            TemporalOperator.And => CtlFormula.And(First(), Second()),
            TemporalOperator.Or => CtlFormula.Or(First(), Second()),
            TemporalOperator.Implies => CtlFormula.Or(CtlFormula.Not(First()), Second()),
            TemporalOperator.AfterTrue => new CtlFormula.After(true, First()),
            TemporalOperator.AfterFalse => new CtlFormula.After(false, First()),
            TemporalOperator.AG => CtlFormula.AG(First()),
            TemporalOperator.AF => CtlFormula.AF(First()),
            TemporalOperator.AX => CtlFormula.AX(First()),
            TemporalOperator.AU => CtlFormula.AU(First(), Second()),
            TemporalOperator.EG => new CtlFormula.EG(First()),
            TemporalOperator.EF => CtlFormula.EF(First()),
            TemporalOperator.EX => new CtlFormula.EX(First()),
            TemporalOperator.EU => new CtlFormula.EU(First(), Second()),
            _ => throw new ArgumentOutOfRangeException(nameof(temporal)),
        };
    }
}
