using static Inseq.Claims.WrittenFormula;

namespace Inseq.Claims;

/// <summary>Finds the implications in a temporal formula whose conclusion is never put to the test.</summary>
/// <remarks>
/// <para>
/// In <c>AG (p implies AX (q implies r))</c> it is not enough that q holds somewhere: it must hold right after p. So we
/// ask the model checker again, with <c>false</c> for the conclusion. If the formula still holds, it holds with any
/// conclusion, since every operator but negation is monotone.
/// </para>
/// <para>Cost: one more check for each implication as written, however many cases a quantifier makes of it. It ends
/// early unless the implication is vacuous.</para>
/// </remarks>
internal static class TemporalVacuity
{
    /// <summary>Tells the log, for each implication, whether its conclusion has mattered to this check.</summary>
    public static void Observe(WrittenFormula formula, bool holds, Predicate<WrittenFormula> check, PremiseLog log)
    {
        var vacuous = new HashSet<Place>();

        bool HoldsWithout(Operation implication, int conclusion)
        {
            try
            {
                return check(WithWorstConclusion(formula, implication, conclusion));
            }
            catch (OperationCanceledException)
            {
                // The verdict is worth more than the warning.
                return false;
            }
        }

        void Visit(WrittenFormula part, bool isPositive)
        {
            if (part is not Operation operation || vacuous.Contains(operation.Place))
                return;
            if (ConclusionOf(operation, isPositive) is int conclusion && !log.HasMattered(operation.Place))
            {
                bool isVacuous = holds && HoldsWithout(operation, conclusion);
                log.Record(operation.Place, mattered: !isVacuous);
                if (isVacuous)
                {
                    vacuous.Add(operation.Place);
                    return;
                }
            }

            foreach ((int index, WrittenFormula operand) in operation.Operands.Index())
                Visit(operand, isPositive != Negates(operation, index));
        }

        Visit(formula, isPositive: true);
    }

    /// <summary>
    /// The formula with every case of the implication made hardest to satisfy. The other parts stay the same objects,
    /// so that a checker can keep what it knows of them.
    /// </summary>
    private static WrittenFormula WithWorstConclusion(WrittenFormula part, Operation implication, int conclusion)
    {
        if (part is not Operation operation)
            return part;

        WrittenFormula[] operands = Array.ConvertAll(operation.Operands, each =>
            WithWorstConclusion(each, implication, conclusion)
        );
        if (operation.Place == implication.Place && operation.Operator == implication.Operator)
        {
            // Under a negation, it is true that makes the whole hardest to satisfy.
            bool isDenied = implication.Operator == TemporalOperator.And;
            operands[conclusion] = new Operation(
                operation.Place,
                isDenied ? TemporalOperator.True : TemporalOperator.False
            );
        }

        if (operands.SequenceEqual(operation.Operands))
            return operation;
        return new Operation(operation.Place, operation.Operator, operands);
    }

    /// <summary>
    /// The index of the operand that is the conclusion, if this is an implication. Besides <c>p implies q</c>, that is
    /// <c>not p or q</c>, or a denied <c>p and q</c>, where q looks ahead and p does not. Without that difference,
    /// nothing says which side is a premise.
    /// </summary>
    private static int? ConclusionOf(Operation operation, bool isPositive)
    {
        if (operation.Operands is not [WrittenFormula left, WrittenFormula right])
            return null;
        if (operation.Operator == TemporalOperator.Implies)
            return isPositive && !Is(right, TemporalOperator.False) ? 1 : null;
        if (left.LooksAhead == right.LooksAhead)
            return null;

        int conclusion = left.LooksAhead ? 0 : 1;
        bool isImplication = operation.Operator switch
        {
            TemporalOperator.Or => isPositive && Is(operation.Operands[1 - conclusion], TemporalOperator.Not),
            TemporalOperator.And => !isPositive,
            _ => false,
        };
        return isImplication ? conclusion : null;
    }

    private static bool Is(WrittenFormula formula, TemporalOperator temporal) =>
        formula is Operation operation && operation.Operator == temporal;

    private static bool Negates(Operation operation, int index) =>
        operation.Operator == TemporalOperator.Not || (operation.Operator == TemporalOperator.Implies && index == 0);
}
