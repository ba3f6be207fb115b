using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Checks by <see cref="LassoEvaluation"/> that a replayed trace refutes a formula.</summary>
/// <remarks>
/// A lasso is simply evaluated. A finite trace says that the formula fails however the run goes on after its last
/// state. Mostly the trace is an informative prefix, which proves that. Otherwise, as for X (a ∧ ¬a), the formula is
/// evaluated on a few ways to go on. That can miss a wrong trace, but it never rejects a right one.
/// </remarks>
internal static class LtlCounterexample
{
    /// <summary>Returns the trace after checking it.</summary>
    /// <exception cref="InternalErrorException">It is no counterexample.</exception>
    public static SystemTrace Checked(SystemTrace trace, LtlFormula formula, CancellationToken cancellation = default)
    {
        InternalErrorException.Unless(Refutes(trace, formula, cancellation), "a trace does not refute its formula");
        return trace;
    }

    private static bool Refutes(SystemTrace trace, LtlFormula formula, CancellationToken cancellation)
    {
        IReadOnlyList<SystemStep> steps = trace.Path.Steps;
        SystemStep[] lastSteps = trace.Plain.Steps(trace.States[^1]);

        bool HoldsAt(Condition atom, int position)
        {
            cancellation.ThrowIfCancellationRequested();
            SystemStep next = position < steps.Count ? steps[position] : lastSteps[0];
            return trace.Plain.Holds(atom, trace.States[position], next);
        }

        if (trace.Path.LoopStart is { } start)
            return !LassoEvaluation.Holds(formula, steps.Count, start, HoldsAt);

        int length = steps.Count + 1;
        if (LassoEvaluation.Refutes(formula, length, HoldsAt))
            return true;

        bool HoldsIfAllAtomsStay(bool value) =>
            LassoEvaluation.Holds(formula, length + 1, length, (atom, at) => at < length ? HoldsAt(atom, at) : value);

        // A state in which no process can move has only one future: itself.
        if (LassoEvaluation.Holds(formula, length, loopStart: length - 1, HoldsAt))
            return false;
        return lastSteps[0].IsIdle || !(HoldsIfAllAtomsStay(true) || HoldsIfAllAtomsStay(false));
    }
}
