using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>A law about the code that a layout makes of each thread.</summary>
internal abstract class LayoutLaw(Layout layout) : Law
{
    private const int Actions = 2;
    private const int MostStates = 5;

    protected Layout Layout => layout;

    protected abstract Truth Outcome(Assignment tried, RegularThread thread, Code image);

    protected override IEnumerable<Truth> Cases(CancellationToken cancellation)
    {
        foreach (Value member in new ThreadDomain(Actions, MostStates).Members(cancellation))
        {
            RegularThread thread = member.As<RegularThread>().Content;
            yield return Outcome(new Assignment("P", member), thread, layout.Apply(thread));
        }
    }
}

/// <summary>The code has the thread.</summary>
internal sealed class ProducingLaw(Layout layout) : LayoutLaw(layout)
{
    protected override IReadOnlyList<Obligation> Obligations(Prover prover) => BlockLaws.Produces(Layout);

    protected override Truth Outcome(Assignment tried, RegularThread thread, Code image) =>
        Compare(tried, thread, image.LeftToRight());
}

/// <summary>The code is a C-program.</summary>
internal sealed class GivingProgramsLaw(Layout layout) : LayoutLaw(layout)
{
    protected override IReadOnlyList<Obligation> Obligations(Prover prover) => BlockLaws.GivesPrograms(Layout);

    protected override Truth Outcome(Assignment tried, RegularThread thread, Code image) =>
        RequireProgram(tried, image);
}
