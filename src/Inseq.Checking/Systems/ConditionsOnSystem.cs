using Inseq.Core;

namespace Inseq.Checking;

/// <summary>What can be said of a condition from a system's services alone, without a search.</summary>
public static class ConditionsOnSystem
{
    /// <summary>Checks that the system has the registers and variables that the condition names.</summary>
    /// <exception cref="InputException">It lacks one.</exception>
    public static void RequireMeaning(this ThreadSystem system, Condition condition)
    {
        foreach (Condition.Holds holds in condition.Atoms.OfType<Condition.Holds>())
            ServiceReading.OfFlag(system, holds.Name);

        IEnumerable<LinearTerm> terms = condition
            .Atoms.OfType<Condition.Comparison>()
            .SelectMany(each => each.Sum.Terms);
        foreach (Quantity.Variable variable in terms.Select(term => term.Quantity).OfType<Quantity.Variable>())
            ServiceReading.OfNumber(system, variable.Name);
    }

    /// <summary>
    /// Whether the comparison is on one variable, and comes out the same in every state that its service has. It then
    /// says nothing about the processes.
    /// </summary>
    public static bool IsSettledByService(this ThreadSystem system, Condition.Comparison comparison)
    {
        if (comparison.Sum.Terms is not [{ Quantity: Quantity.Variable variable }])
            return false;

        ServiceReading reading = ServiceReading.OfNumber(system, variable.Name);
        int states = ((FiniteAttachment)system.Services[reading.Service]).Service.StateCount;
        bool HoldsIn(int state) => comparison.HoldsIf(_ => reading.ValueIn(state));
        bool first = HoldsIn(0);
        return Enumerable.Range(0, states).All(state => HoldsIn(state) == first);
    }
}
