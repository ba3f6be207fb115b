using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Claims;

// Code, PGA terms and maps.
internal sealed partial class Translation
{
    public SymbolicCode Code(Term term)
    {
        term = open.Unfold(term);
        if (term.IsClosed)
            return SymbolicCode.Of(open.Evaluate<Code>(term).Content.Instructions, theory);
        if (term.OpenVariable is { } variable)
            return variables.Of<SymbolicCode>(variable);
        if (term.Expression is BoundLiteral literal)
            return Spliced(term, literal);
        if (term.OperatorOn(Sort.Code) == BinaryOperator.Concatenate)
            return Code(term.Argument(0)).Concat(Code(term.Argument(1)));

        return term.Signature switch
        {
            Provable.Jump => SymbolicCode.Of([Cell.Jump(NamedInteger(term.Argument(0)))], theory),
            Provable.Instruction => InstructionAt(term),
            Provable.Repeat => Code(term.Argument(0)).Repeated(AtLeast(1, term.Argument(1)))
                ?? throw OpenTerms.Unsupported(term),
            Provable.ApplyToCode => Image(Map(term.Argument(0)), term.Argument(1)),
            Provable.SwapInCode => Swap(term).Apply(Code(term.Argument(2))),
            Provable.FlipInCode => Flip(term).Apply(Code(term.Argument(1))),
            Provable.ApplyLayout => SymbolicMap.Apply(
                open.Evaluate<Layout>(term.Argument(0)).Content,
                MinimalThread(term.Argument(1))
            ),
            Provable.Embed => Pga(term.Argument(0)).Embedded(),
            _ => throw OpenTerms.Unsupported(term),
        };
    }

    public SymbolicPga Pga(Term term)
    {
        term = open.Unfold(term);
        if (term.IsClosed)
            return SymbolicPga.Of(open.Evaluate<PgaTerm>(term).Content, theory);
        if (term.OpenVariable is { } variable)
            return variables.Of<SymbolicPga>(variable);
        if (term.OperatorOn(Sort.Pga) == BinaryOperator.Concatenate)
            return Pga(term.Argument(0)).Concat(Pga(term.Argument(1)));
        if (term.Signature == Provable.RepeatPga)
            return Pga(term.Argument(0)).Repeated();
        if (term.Signature != Provable.P2Pga)
            throw OpenTerms.Unsupported(term);

        SymbolicCode program = Code(term.Argument(0));
        Require(term.Argument(0), "a C-program", program.IsProgram);
        return SymbolicPga.Projection(program);
    }

    public SymbolicMap Map(Term term)
    {
        term = open.Unfold(term);
        if (term.IsClosed)
            return SymbolicMap.Of(open.Evaluate<CodeMap>(term).Content);
        if (term.OpenVariable is { } variable)
            return variables.Of<SymbolicMap>(variable);

        return term.Signature switch
        {
            Provable.Swap => Swap(term),
            Provable.Flip => Flip(term),
            Provable.Compose => Map(term.Argument(0)).After(Map(term.Argument(1))),
            _ => throw OpenTerms.Unsupported(term),
        };
    }

    /// <summary>Maps in a row are composed first, which is much less for Z3 to follow.</summary>
    private SymbolicCode Image(SymbolicMap map, Term code)
    {
        code = open.Unfold(code);
        if (code.IsClosed || code.Signature != Provable.ApplyToCode)
            return map.Apply(Code(code));
        return Image(map.After(Map(code.Argument(0))), code.Argument(1));
    }

    private SymbolicMap Swap(Term call) => SymbolicMap.Swap(Action(call.Argument(0)), Action(call.Argument(1)));

    private SymbolicMap Flip(Term call) => SymbolicMap.Flip(Action(call.Argument(0)));

    private SymbolicCode InstructionAt(Term call)
    {
        SymbolicCode code = Code(call.Argument(0));
        IntTerm position = NamedInteger(call.Argument(1));
        Require(call.Argument(1), "a position of the code", position.Between(1, code.Length));
        return code.InstructionAt(position);
    }

    private SymbolicCode Spliced(Term term, BoundLiteral literal)
    {
        var pieces = new List<SymbolicCode>();
        var known = new List<Cell>();
        void EndKnown()
        {
            if (known.Count > 0)
                pieces.Add(SymbolicCode.Of(known, theory));
            known.Clear();
        }

        foreach ((Instruction instruction, Term? splice, int leastCounter) in OpenLiteral.Cells(term, literal, open))
        {
            if (splice is null)
            {
                known.Add(Cell.Of(instruction, theory));
            }
            else if (splice.Expression.Sort == Sort.Action)
            {
                known.Add(Cell.Acting(instruction.Kind, Action(splice)));
            }
            else if (splice.Expression.Sort == Sort.Number)
            {
                known.Add(Cell.Jump(instruction.Kind.Offset(true) * AtLeast(leastCounter, splice)));
            }
            else
            {
                EndKnown();
                pieces.Add(Code(splice));
            }
        }

        EndKnown();
        return pieces.Aggregate((first, second) => first.Concat(second));
    }
}
