using System.Diagnostics;

namespace Inseq.Checking;

/// <summary>The meaning of LTL on one run, with no automaton. It is the plain twin of the translation.</summary>
/// <remarks>
/// A lasso is a run whose positions from some start repeat forever. Each part of the formula gets its truth value at
/// each position, so the cost is the size of the formula times the length. On a finite prefix a value may be unknown,
/// which is null: all is unknown past the end, and the operators of <c>bool?</c> are those of three-valued logic.
/// </remarks>
internal sealed class LassoEvaluation
{
    private readonly int length;
    private readonly int? loopStart;
    private readonly Func<Condition, int, bool> holdsAt;
    private readonly Dictionary<object, bool?[]> known = new(ReferenceEqualityComparer.Instance);

    private LassoEvaluation(int length, int? loopStart, Func<Condition, int, bool> holdsAt)
    {
        this.length = length;
        this.loopStart = loopStart;
        this.holdsAt = holdsAt;
    }

    /// <summary>Whether the formula holds of a lasso.</summary>
    /// <param name="formula">It is evaluated at position 0.</param>
    /// <param name="length">The number of positions.</param>
    /// <param name="loopStart">The position that follows the last.</param>
    /// <param name="holdsAt">Whether an atom holds at a position. It is not asked about connectives.</param>
    public static bool Holds(LtlFormula formula, int length, int loopStart, Func<Condition, int, bool> holdsAt) =>
        new LassoEvaluation(length, loopStart, holdsAt).Values(formula)[0] == true;

    /// <summary>
    /// Whether a finite prefix is informative: the operators' definitions alone show that the formula fails, however
    /// the run goes on. A prefix can be hopeless without that, as every prefix is for F (a ∧ ¬a).
    /// </summary>
    public static bool Refutes(LtlFormula formula, int length, Func<Condition, int, bool> holdsAt) =>
        length > 0 && new LassoEvaluation(length, loopStart: null, holdsAt).Values(formula)[0] == false;

    /// <param name="part">A formula or a condition.</param>
    private bool?[] Values(object part)
    {
        if (known.TryGetValue(part, out bool?[]? values))
            return values;

        values = part switch
        {
            LtlFormula.Now now => Values(now.Condition),
            LtlFormula.Negation negation => Not(Values(negation.Operand)),
            LtlFormula.Conjunction both => And(Values(both.Left), Values(both.Right)),
            LtlFormula.Next next => Next(Values(next.Operand)),
            LtlFormula.Until until => Until(Values(until.Meanwhile), Values(until.Goal)),
            Condition.Always => Everywhere(_ => true),
            Condition.Negation negation => Not(Values(negation.Operand)),
            Condition.Conjunction both => And(Values(both.Left), Values(both.Right)),
            Condition atom => Atom(atom),
            _ => throw new UnreachableException(),
        };
        known.Add(part, values);
        return values;
    }

    private bool?[] Atom(Condition atom) => Everywhere(position => holdsAt(atom, position));

    private bool?[] Not(bool?[] operand) => Everywhere(position => !operand[position]);

    private bool?[] And(bool?[] left, bool?[] right) => Everywhere(position => left[position] & right[position]);

    private bool?[] Next(bool?[] operand) => Everywhere(position => After(operand, position));

    /// <summary>The first pass backwards gets the start of the loop right, and the second all the rest.</summary>
    private bool?[] Until(bool?[] meanwhile, bool?[] goal)
    {
        bool?[] values = Everywhere(_ => false);
        for (int pass = 0; pass < 2; pass++)
        {
            for (int position = length - 1; position >= 0; position--)
                values[position] = goal[position] | (meanwhile[position] & After(values, position));
        }
        return values;
    }

    private bool? After(bool?[] values, int position)
    {
        if (position + 1 < length)
            return values[position + 1];
        if (loopStart is { } start)
            return values[start];
        return null;
    }

    private bool?[] Everywhere(Func<int, bool?> valueAt) => [.. Enumerable.Range(0, length).Select(valueAt)];
}
