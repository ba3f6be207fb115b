using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>
/// Takes a <c>forall</c> apart. Its variables become unknowns, and its domains premises. The body is split at
/// <c>implies</c>, <c>and</c>, <c>if</c> and further <c>forall</c>s, and each part becomes a <see cref="Conclusion"/>.
/// Equations between threads, maps and PGA terms are understood only here, since for them Z3 gets what is sufficient
/// and not what is equivalent.
/// </summary>
internal sealed class Conclusions
{
    private readonly ClaimRun run;
    private readonly OpenTerms open;
    private readonly Translation translation;
    private readonly List<Conclusion> found = [];

    /// <summary>What the domains say, for each inner <c>forall</c> with those around it.</summary>
    private readonly List<(Term Loop, Assumptions Domains)> innerLoops = [];

    /// <exception cref="UndecidedException">Some part is out of reach.</exception>
    public Conclusions(CaseWalk cases)
    {
        run = cases.Run;
        open = new OpenTerms(cases.Evaluator);
        Variables = new OpenVariables(Theory);
        translation = new Translation(open, Variables, Theory, run);

        // The first domain has been evaluated already, to see whether it is endless.
        Domain first = cases.DomainOf(0, cases.Start.Frame).Content;
        (Frame frame, Assumptions domains) = Declare(cases.Loop, cases.Start.Frame, Assumptions.None, first);
        Domains = domains;
        Conclude(new Term(cases.Loop.Body, frame), domains);
    }

    public Theory Theory { get; } = new();

    public OpenVariables Variables { get; }

    /// <summary>What the domains say about the variables.</summary>
    public Assumptions Domains { get; }

    public IReadOnlyList<Conclusion> All => found;

    public SymbolicVacuity Implications { get; } = new();

    /// <summary>What the reduction to the conclusions rests on.</summary>
    public Support Support => open.Support;

    public bool CanHold(Assumptions premises) =>
        !run.Obligations.Prover.Holds(
            new Obligation("there is no case", Theory.Definitions.Then(premises), BoolTerm.Of(false))
        );

    /// <summary>An inner quantifier that never has a case is an error, which only its evaluation reports.</summary>
    /// <exception cref="UndecidedException">There is such a one.</exception>
    public void RequireInnerCases()
    {
        foreach ((Term loop, Assumptions domains) in innerLoops)
        {
            if (!CanHold(domains))
                throw new UndecidedException($"the quantifier at {loop.Expression.Place.Address} has no case");
        }
    }

    private (Frame Frame, Assumptions Premises) Declare(
        BoundLoop loop,
        Frame frame,
        Assumptions premises,
        Domain? first
    )
    {
        foreach ((int index, BoundRange range) in loop.Ranges.Index())
        {
            premises = Declare(
                range.Variable,
                open.Unfold(new Term(range.Domain, frame)),
                premises,
                index == 0 ? first : null
            );
            frame = frame.With(range.Variable, new OpenSlot(range.Variable));
        }
        return (frame, premises);
    }

    private Assumptions Declare(Variable variable, Term domain, Assumptions premises, Domain? evaluated)
    {
        Assumptions Between(IntTerm from, IntTerm to)
        {
            RequireDefined(premises);
            return premises.Assume(Variables.AddInteger(variable).Between(from, to));
        }

        if (!domain.IsClosed && domain.OperatorOn(Sort.Number) == BinaryOperator.Range)
            return Between(translation.Integer(domain.Argument(0)), translation.Integer(domain.Argument(1)));

        switch (evaluated ?? open.Evaluate<Domain>(domain).Content)
        {
            case RangeDomain bounds:
                return Between(IntTerm.Of(bounds.From), IntTerm.Of(bounds.To));
            case EndlessDomain endless:
                open.RestsOn(Support.On(endless.Grounds));
                Variables.Add(variable, endless);
                return premises;
            default:
                throw new UndecidedException(
                    $"for a proof for all sizes, {variable.Name} needs a forall of its own, outside the others"
                );
        }
    }

    private void Conclude(Term statement, Assumptions premises)
    {
        statement = open.Unfold(statement);
        switch (statement.Expression)
        {
            case BoundConnective { Connective: Connective.And } both:
                Conclude(statement.Part(both.Left), premises);
                Conclude(statement.Part(both.Right), premises);
                break;
            case BoundConnective { Connective: Connective.Implies } implication:
                Assumptions withPremise = premises.Assume(Premise(statement.Part(implication.Left), premises));
                if (implication.Premise is not null)
                    Implications.Add(implication.Place, withPremise);
                Conclude(statement.Part(implication.Right), withPremise);
                break;
            case BoundIf conditional:
                BoolTerm condition = Premise(statement.Part(conditional.Condition), premises);
                if (conditional.IsImplication)
                    Implications.Add(conditional.Place, premises.Assume(condition));
                Conclude(statement.Part(conditional.Then), premises.Assume(condition));
                Conclude(statement.Part(conditional.Else), premises.Assume(condition.Not()));
                break;
            case BoundQuantifier { Quantifier: Quantifier.ForAll } loop when !statement.IsClosed:
                (Frame frame, Assumptions inside) = Declare(loop, statement.Frame, premises, first: null);
                innerLoops.Add((statement, inside));
                Conclude(new Term(loop.Body, frame), inside);
                break;
            default:
                Conclusion conclusion = Atomic(statement, premises);
                RequireDefined(premises);
                found.Add(conclusion);
                break;
        }
    }

    private BoolTerm Premise(Term statement, Assumptions premises)
    {
        BoolTerm premise = translation.Statement(statement);
        RequireDefined(premises);
        return premise;
    }

    private void RequireDefined(Assumptions premises)
    {
        // The body of a function makes the same demand at each of its calls.
        foreach (IGrouping<string, Requirement> alike in translation.TakeRequirements().GroupBy(each => each.Name))
        {
            BoolTerm all = alike.Select(each => each.Condition).Aggregate((first, second) => first.And(second));
            found.Add(new Conclusion.Statement(alike.Key, all, premises));
        }
    }

    private Conclusion Atomic(Term statement, Assumptions premises)
    {
        if (statement.OperatorOn(Sort.Thread) == BinaryOperator.Equal && !statement.IsClosed)
        {
            open.RestsOn(Support.On([ClaimGrounds.SurroundingsLemma]));
            SymbolicThread left = translation.Thread(statement.Argument(0));
            return new Conclusion.SameThread(left, translation.Thread(statement.Argument(1)), premises);
        }

        if ((statement.Expression as BoundConnective)?.Premise is { } premise)
        {
            Implications.Add(
                statement.Expression.Place,
                premises.Assume(translation.Statement(statement.Part(premise)))
            );
            translation.TakeRequirements();
        }

        BoolTerm goal = (statement.IsClosed ? null : Sufficient(statement)) ?? translation.Statement(statement);
        return new Conclusion.Statement("the statement holds", goal, premises);
    }

    /// <summary>Something that implies the statement, for those that Z3 cannot be given as they are.</summary>
    private BoolTerm? Sufficient(Term statement)
    {
        if (statement.OperatorOn(Sort.Pga) == BinaryOperator.Equal)
            return translation.Pga(statement.Argument(0)).SurelySameAs(translation.Pga(statement.Argument(1)));

        if (statement.OperatorOn(Sort.Map) == BinaryOperator.Equal)
        {
            SymbolicCode any = Unknowns.Code(Theory, isProgram: false).Symbolic;
            return translation
                .Map(statement.Argument(0))
                .Apply(any)
                .SameAs(translation.Map(statement.Argument(1)).Apply(any));
        }

        if (statement.Signature is Provable.Preserves or Provable.KeepsPrograms)
            return ByInduction(statement);
        return null;
    }

    /// <summary>What a map does to all code, or to all programs, each of its powers does.</summary>
    private BoolTerm ByInduction(Term law)
    {
        Term power = open.Unfold(law.Argument(0));
        if (power.Signature != Provable.PowerOfMap)
            throw OpenTerms.Unsupported(law);

        CodeMap map = open.Evaluate<CodeMap>(open.Unfold(power.Argument(0))).Content;
        Law step = new KeepingProgramsLaw(map);
        if (law.Signature == Provable.Preserves)
            step = new CommutingLaw(map, StructuralBijection.Identity);

        // An antimap takes the thread to the other end, where a second use would not look for it.
        bool changesEnds = map.IsAnti && step is CommutingLaw;
        if (changesEnds || step.TryToProve(run) is not ProofAttempt.Proved proved)
            throw OpenTerms.Unsupported(law);

        open.RestsOn(proved.Support.Join(Support.On([ClaimGrounds.Induction])));
        return translation.Integer(power.Argument(1)).AtLeast(0);
    }
}
