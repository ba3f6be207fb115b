using System.Runtime.ExceptionServices;
using FsCheck;
using FsCheck.Fluent;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;

namespace Inseq.Claims;

/// <summary>sample: FsCheck draws the cases from a fixed seed, and shrinks one that fails.</summary>
internal static class Sampling
{
    public static Truth Check(Cases cases, Typed body, Frame frame)
    {
        Tally tally = cases.Enter(frame.Run);
        Frame With(IEnumerable<object> values) => values.Aggregate(frame, (inner, value) => inner.With(value));
        Domain DomainAfter(object[] values) => Cases.Finite(cases.Domains[values.Length].Value<Domain>(With(values)));

        // A case stops short where a domain is empty.
        Gen<object[]> Draw(object[] values) =>
            values.Length < cases.Domains.Count && DomainAfter(values).Draw is { } next
                ? next.SelectMany(value => Draw([.. values, value]))
                : Gen.Constant(values);
        IEnumerable<object[]> Shrink(object[] values) =>
            from i in Enumerable.Range(0, values.Length)
            from smaller in DomainAfter(values[..i]).Smaller(values[i])
            let changed = (object[])[.. values[..i], smaller, .. values[(i + 1)..]]
            where Enumerable.Range(i, values.Length - i).All(j => DomainAfter(changed[..j]).Contains(changed[j]))
            select changed;

        // FsCheck would take an exception for a counterexample, so one is kept aside, and ends the run.
        (Truth? smallest, Truth? open, ExceptionDispatchInfo? fault) = (null, null, null);
        bool Holds(object[] values)
        {
            try
            {
                frame.Run.Cancellation.ThrowIfCancellationRequested();
                if (values.Length < cases.Domains.Count)
                    return true;
                Truth truth = body.Value<Truth>(With(values));
                tally.Count += smallest is null ? 1 : 0;
                if (truth.IsRefuted)
                    smallest = cases.DecidedBy(truth, With(values));
                else if (truth.Value != true)
                    open ??= cases.DecidedBy(truth, With(values));
                return !truth.IsRefuted;
            }
            catch (Exception e) when (e is not OutOfMemoryException)
            {
                fault = ExceptionDispatchInfo.Capture(e);
                return false;
            }
        }

        if (cases.Binding.Samples > 0)
        {
            Prop.ForAll(Arb.From(Draw([]), values => Shrink(values).TakeWhile(_ => fault is null)), Holds)
                .Check(
                    Config
                        .Quick.WithMaxTest(cases.Binding.Samples)
                        .WithReplay((ulong)frame.Run.Seed, 1)
                        .WithRunner(new Silent())
                );
        }

        if (smallest is null)
            fault?.Throw();
        return smallest ?? open ?? new Truth(true, Evidence.Sample);
    }

    private sealed class Silent : IRunner
    {
        public void OnStartFixture(Type t) { }

        public void OnArguments(
            int ntest,
            FSharpList<object> args,
            FSharpFunc<int, FSharpFunc<FSharpList<object>, string>> every
        ) { }

        public void OnShrink(FSharpList<object> args, FSharpFunc<FSharpList<object>, string> everyShrink) { }

        public void OnFinished(string name, TestResult result)
        {
            if (
                result is TestResult.Failed { Item4: Outcome.Failed { Item: var cause } }
                && cause is Core.InputException or Core.UndecidedException or OutOfMemoryException
            )
                ExceptionDispatchInfo.Throw(cause);
        }
    }
}
