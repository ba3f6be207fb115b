using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The variables of a quantifier or an aggregate. A domain may depend on the variables before it.</summary>
internal sealed class Cases(Source source, Expr.Binding binding, IReadOnlyList<Typed> domains)
{
    public Expr.Binding Binding => binding;

    public IReadOnlyList<Typed> Domains => domains;

    public InputException NoCases =>
        source.Error(binding.At, $"there is no case at all for {this}, so the claim says nothing");

    /// <summary>A domain that has an end, as everything but forall and exists needs.</summary>
    public static Domain Finite(Domain domain) =>
        domain.IsEndless ? throw new InputException("only forall and exists can range over an endless domain") : domain;

    /// <summary>Every case in lexicographic order, as a frame for the body. Each domain first goes through the filter.</summary>
    public IEnumerable<Frame> All(Frame outer, Func<Domain, Domain> filter)
    {
        IEnumerable<Frame> Extend(Frame frame, Typed domain) =>
            filter(domain.Value<Domain>(frame))
                .Values.Select(value =>
                {
                    outer.Run.Cancellation.ThrowIfCancellationRequested();
                    return frame.With(value);
                });
        return domains.Aggregate<Typed, IEnumerable<Frame>>([outer], (frames, domain) =>
            frames.SelectMany(frame => Extend(frame, domain))
        );
    }

    /// <summary>Puts this quantifier in the claim's scope.</summary>
    public Tally Enter(ClaimRun run)
    {
        run.Tallies.TryAdd(binding, new Tally(this));
        return run.Tallies[binding];
    }

    /// <summary>The truth of the body in a case that decides the whole, with that case. What lies inside has not seen all of its own cases.</summary>
    public Truth DecidedBy(Truth truth, Frame inner)
    {
        foreach (Tally tally in inner.Run.Tallies.Values.Skip(inner.Run.Tallies.IndexOf(binding)))
            tally.MayBeEmpty = true;
        return truth with
        {
            Case = binding
                .Binders.Select((binder, i) => (binder.Variable, inner[domains.Count - 1 - i]))
                .Concat(truth.Case),
        };
    }

    public override string ToString() => string.Join(", ", binding.Binders.Select(binder => binder.Text));
}
