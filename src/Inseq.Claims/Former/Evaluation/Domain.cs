using System.Numerics;
using FsCheck;
using FsCheck.Fluent;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The values of a variable: all of them, smallest first, and a way to draw and shrink one.</summary>
/// <param name="Values">For an endless domain, the first few, among which a counterexample is sought.</param>
/// <param name="Draw">Null if the domain is empty.</param>
/// <param name="Smaller">Candidates that are simpler than a value, and may lie outside the domain.</param>
/// <param name="Contains">Membership, for the candidates.</param>
internal sealed record Domain(
    IEnumerable<object> Values,
    Gen<object>? Draw,
    Func<object, IEnumerable<object>> Smaller,
    Func<object, bool> Contains
)
{
    public bool IsEndless { get; init; }
}

/// <summary>The domains of the claim language. Sizes are upper bounds.</summary>
internal static class Domains
{
    public static Domain Integers { get; } =
        new(
            Enumerable.Range(1, int.MaxValue - 1).Select(i => Interval.Of(i / 2 * (i % 2 == 0 ? 1 : -1))),
            null,
            _ => [],
            _ => true
        )
        {
            IsEndless = true,
        };

    public static Domain Range(BigInteger from, BigInteger to)
    {
        IEnumerable<object> Values()
        {
            for (BigInteger value = from; value <= to; value++)
                yield return Interval.Of(value);
        }

        IEnumerable<object> Smaller(object value)
        {
            for (BigInteger step = ((Interval)value).Exact - from; step > 0; step /= 2)
                yield return Interval.Of(((Interval)value).Exact - step);
        }

        BigInteger size = to - from + 1;
        Gen<object>? draw =
            size <= 0
                ? null
                : Gen.Choose(0, 255)
                    .ArrayOf(size.GetByteCount() + 4)
                    .Select(
                        object (bytes) =>
                            Interval.Of(
                                from + (new BigInteger([.. bytes.Select(b => (byte)b)], isUnsigned: true) % size)
                            )
                    );
        return new Domain(Values(), draw, Smaller, value =>
            ((Interval)value).Exact is var number && number >= from && number <= to
        );
    }

    public static Domain Listed(IReadOnlyList<object> values) =>
        new(
            values,
            values.Count == 0 ? null : Gen.Elements(values.AsEnumerable()),
            value => values.TakeWhile(other => !ReferenceEquals(other, value)),
            values.Contains
        );

    /// <summary>Too many to list in advance, unless they are drawn from.</summary>
    public static Domain Enumerated(IEnumerable<object> values)
    {
        var listed = new Lazy<Domain>(() =>
            Listed([
                .. values.Select(
                    (value, i) =>
                        i < 1_000_000
                            ? value
                            : throw new InputException(Limits.Exceeded("the size of this domain for a sample", i))
                ),
            ])
        );
        return new Domain(
            values,
            Gen.Constant(0).SelectMany(_ => listed.Value.Draw ?? throw new InputException("the domain is empty")),
            value => listed.Value.Smaller(value),
            _ => true
        );
    }

    public static Domain Codes(int actions, int length, int maxJump, bool programsOnly)
    {
        List<Instruction> alphabet = Instruction.Alphabet(actions, maxJump);
        IEnumerable<object> Smaller(Code code) =>
            (
                from width in new[] { code.Length / 2, 1 }.Distinct()
                from start in Enumerable.Range(0, code.Length - width + 1)
                where width > 0 && width < code.Length && start % width == 0
                select new Code(code.Instructions.Where((_, i) => i < start || i >= start + width))
            ).Concat(
                from i in Enumerable.Range(0, code.Length)
                from simpler in alphabet.TakeWhile(u => u != code.Instructions[i]).Take(24)
                select new Code(code.Instructions.Select((u, at) => at == i ? simpler : u))
            );

        // An instruction that would leave a program is drawn again. Short jumps are favoured, so that control stays inside.
        Gen<Instruction> any = Gen.OneOf(
            Gen.Elements(alphabet.AsEnumerable()),
            Gen.Elements(Instruction.Alphabet(actions, Math.Min(maxJump, 4)).AsEnumerable())
        );
        Gen<object> Draw(int size) =>
            Gen.CollectToArray(Enumerable.Range(1, size), j => any.Where(u => !programsOnly || u.StaysWithin(size, j)))
                .Select(object (us) => new Code(us));

        return new Domain(
            Enumerable.Range(1, length).SelectMany(size => CodeEnumeration.Exactly(alphabet, size, programsOnly)),
            length == 0 ? null : Gen.Choose(1, length).SelectMany(Draw),
            value => Smaller((Code)value),
            value =>
                value is Code code
                && code.Length <= length
                && code.Instructions.All(alphabet.Contains)
                && (!programsOnly || code.IsProgram)
        );
    }

    /// <summary>Each way to cut forward code into a prefix and a period.</summary>
    public static Domain Pgas(int actions, int length, int maxJump) =>
        Enumerated(
            from size in Enumerable.Range(1, length)
            from code in CodeEnumeration.Exactly(
                [.. Instruction.Alphabet(actions, maxJump).Where(u => !u.Kind.IsBackward)],
                size,
                programsOnly: false
            )
            from period in Enumerable.Range(0, size + 1)
            select new PgaTerm(code.Instructions.SkipLast(period), code.Instructions.TakeLast(period))
        );

    public static Domain Threads(int actions, int states, CancellationToken cancellation)
    {
        Gen<Move<int>> Equation(int size) =>
            Gen.Frequency(
                (1, Gen.Elements(Move<int>.S, Move<int>.D)),
                (
                    actions == 0 ? 0 : Math.Max(size, 4),
                    Gen.Choose(0, Math.Max(actions - 1, 0))
                        .SelectMany(a =>
                            Gen.Choose(0, size - 1)
                                .Two()
                                .Select(next => Move<int>.Act(next.Item1, ActionName.Standard(a), next.Item2))
                        )
                )
            );
        IEnumerable<object> Smaller(RegularThread thread) =>
            thread
                .Vertices.Select(thread.Residual)
                .Concat(
                    thread.Vertices.SelectMany(cut =>
                        new[]
                        {
                            Move<int>.S,
                            Move<int>.D,
                            Move<int>.Silent(0),
                            Move<int>.Silent(thread.Next(cut, true)),
                            Move<int>.Silent(thread.Next(cut, false)),
                        }.Select(move =>
                            Unfolding.From(0, s => s == cut ? move : Move<int>.Of(thread, s, next => next))
                        )
                    )
                )
                .Select(smaller => smaller.Minimal())
                .Where(smaller => smaller.StateCount < thread.StateCount);

        return new Domain(
            Enumerable
                .Range(1, states)
                .SelectMany(size => ThreadEnumeration.Exactly(actions, size, sinks: true, cancellation)),
            states == 0
                ? null
                : Gen.Choose(1, states)
                    .SelectMany(size => Equation(size).ArrayOf(size))
                    .Select(object (moves) => Unfolding.From(0, s => moves[s]).Minimal()),
            value => Smaller((RegularThread)value),
            value =>
                value is RegularThread thread
                && thread.StateCount <= states
                && !thread.Actions.Except(Enumerable.Range(0, actions).Select(ActionName.Standard)).Any()
        );
    }

    /// <summary>The automorphisms of C that permute the basic and test instructions of the first few actions.</summary>
    public static Domain Permutations(int actions)
    {
        Instruction[] acting = [.. Instruction.Alphabet(actions, 0).Where(u => u.Acts)];
        IEnumerable<Instruction[]> orders = acting.Aggregate<Instruction, IEnumerable<Instruction[]>>(
            [
                [],
            ],
            (prefixes, _) =>
                prefixes.SelectMany(prefix => acting.Except(prefix).Select(next => (Instruction[])[.. prefix, next]))
        );
        return Enumerated(
            orders.Select(order => new CodeMap(
                isAnti: false,
                kind => [Template.Any(kind)],
                acting.Zip(order, (from, to) => (from, new Code([to])))
            ))
        );
    }
}
