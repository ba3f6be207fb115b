using static Inseq.Tests.Generated.Operator;

namespace Inseq.Tests.Generated;

/// <summary>Temporal formulas, decided by following every path until it repeats a state.</summary>
internal static class Ctl
{
    private static readonly Formula Anything = (_, _) => true;

    /// <summary>Whether the formula holds in a state of the thread.</summary>
    public delegate bool Formula(RegularThread thread, int state);

    private delegate bool PathQuantifier(IEnumerable<int> successors, Func<int, bool> holds);

    public static IEnumerable<Operator> All()
    {
        Sort sort = Sort.Formula;
        yield return Constant(sort, "terminated", new Formula((P, state) => P.IsTerminated(state)));
        yield return Constant(sort, "deadlock", new Formula((P, state) => P.IsDeadlock(state)));
        yield return Of<string>(sort, "does(<any_name>)", Does);
        yield return Of<string>(sort, "EF does(<any_name>)", a => Until(Enumerable.Any, Anything, Does(a)));
        yield return Of<Formula>(sort, "not <formula>", Not);
        yield return Of<Formula, Formula>(sort, "(<formula> and <formula>)", And);
        yield return Of<Formula, Formula>(sort, "(<formula> implies <formula>)", (f, g) => Not(And(f, Not(g))));
        yield return Of<Formula>(sort, "AX <formula>", f => Next(Enumerable.All, f));
        yield return Of<Formula>(sort, "EX <formula>", f => Next(Enumerable.Any, f));
        yield return Of<Formula>(sort, "AG <formula>", f => Not(Until(Enumerable.Any, Anything, Not(f))));
        yield return Of<Formula>(sort, "EG <formula>", f => Not(Until(Enumerable.All, Anything, Not(f))));
        yield return Of<Formula, Formula>(sort, "A[<formula> U <formula>]", (f, g) => Until(Enumerable.All, f, g));
        yield return Of<Formula, Formula>(sort, "E[<formula> U <formula>]", (f, g) => Until(Enumerable.Any, f, g));
        yield return Of<Formula>(sort, "after(false, <formula>)", AfterFalse);
    }

    private static Formula Does(string action) => (P, state) => P.Action(state) == action;

    private static Formula Not(Formula f) => (P, state) => !f(P, state);

    private static Formula And(Formula f, Formula g) => (P, state) => f(P, state) && g(P, state);

    private static Formula AfterFalse(Formula f) =>
        (P, state) => P.Action(state) is not null && f(P, P.Next(state, false));

    private static Formula Next(PathQuantifier paths, Formula f) =>
        (P, state) => paths(Successors(P, state), next => f(P, next));

    private static Formula Until(PathQuantifier paths, Formula meanwhile, Formula goal)
    {
        return (P, state) => Reaches(P, state, []);

        bool Reaches(RegularThread P, int state, int[] visited)
        {
            if (goal(P, state))
                return true;
            if (visited.Contains(state) || !meanwhile(P, state))
                return false;
            return paths(Successors(P, state), next => Reaches(P, next, [.. visited, state]));
        }
    }

    private static IEnumerable<int> Successors(RegularThread P, int state) =>
        new[] { P.Next(state, true), P.Next(state, false) }.Distinct();
}
