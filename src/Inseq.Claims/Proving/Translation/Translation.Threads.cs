using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Claims;

// Threads.
internal sealed partial class Translation
{
    public SymbolicThread Thread(Term term)
    {
        term = open.Unfold(term);
        if (term.IsClosed)
            return SymbolicThread.Of(open.Evaluate<RegularThread>(term).Content.Minimal(run.Cancellation), theory);
        if (term.OpenVariable is { } variable)
            return variables.Of<SymbolicThread>(variable);

        return term.Signature switch
        {
            Provable.LeftToRight => SymbolicThread.Of(Code(term.Argument(0)), start: 1),
            Provable.RightToLeft => FromTheRight(Code(term.Argument(0))),
            Provable.At => SymbolicThread.Of(Code(term.Argument(0)), Integer(term.Argument(1))),
            Provable.ThreadOfPga => Pga(term.Argument(0)).Thread(),
            Provable.Post => SymbolicThread.Postconditional(
                Thread(term.Argument(0)),
                Action(term.Argument(1)),
                Thread(term.Argument(2))
            ),
            Provable.Prefix => Prefixed(term),
            Provable.ApplyToThread => Map(term.Argument(0)).Apply(Thread(term.Argument(1))),
            Provable.SwapInThread => Swap(term).Apply(Thread(term.Argument(2))),
            Provable.FlipInThread => Flip(term).Apply(Thread(term.Argument(1))),
            _ => throw OpenTerms.Unsupported(term),
        };
    }

    private static SymbolicThread FromTheRight(SymbolicCode code) => SymbolicThread.Of(code, code.Length);

    /// <summary>Only the unknown of a variable can be taken to be minimal, and to be numbered as ours are.</summary>
    private SymbolicThread MinimalThread(Term term)
    {
        term = open.Unfold(term);
        if (term.OpenVariable is null)
            throw OpenTerms.Unsupported(term);
        return Thread(term);
    }

    private SymbolicThread Prefixed(Term call)
    {
        Term times = open.Unfold(call.Argument(1));
        int? knownTimes = null;
        if (times.IsClosed && Numeral(times) >= 0 && Numeral(times) <= Limits.States)
            knownTimes = (int)Numeral(times);
        return Thread(call.Argument(2)).After(Action(call.Argument(0)), AtLeast(0, times), knownTimes);
    }
}
