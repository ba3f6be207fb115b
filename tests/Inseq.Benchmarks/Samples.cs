using Inseq.Core;

namespace Inseq.Benchmarks;

/// <summary>Seeded threads of the kinds that the benchmarks and the tests use.</summary>
internal static class Samples
{
    /// <summary>Uniformly random equations over three actions, of which the root reaches about four fifths. Drawn until the minimal thread has exactly n states, or for large n nearly.</summary>
    public static RegularThread RandomMinimal(Random random, int n)
    {
        while (true)
        {
            int size = (int)Math.Round(n * 1.255);
            var thread = Unfolding
                .From(0, _ => Move<int>.Act(random.Next(size), Action(random), random.Next(size)))
                .Minimal();
            if (Math.Abs(thread.StateCount - n) <= n / 2000)
                return thread;
        }
    }

    /// <summary>At most n states, rich in self-loops, basic actions, sinks and near successors, and so in shared pairs and closed tours.</summary>
    public static RegularThread Tangled(Random random, int n)
    {
        int loops = random.Next(5),
            basics = random.Next(4),
            reach = random.Next(2) == 0 ? n : 2;
        int Target(int s) => random.Next(10) < loops ? s : (s + (reach * n) + random.Next(-reach, reach + 2)) % n;

        return Unfolding
            .From(0, s =>
            {
                int next = random.Next(3) == 0 ? Target(s) : (s + 1) % n;
                return random.Next(3 * n) == 0
                    ? (random.Next(2) == 0 ? Move<int>.S : Move<int>.D)
                    : Move<int>.Act(next, Action(random), random.Next(10) < basics ? next : Target(s));
            })
            .Minimal();
    }

    /// <summary>A program of sequences, conditionals and loops with about n actions.</summary>
    public static RegularThread Structured(Random random, int n)
    {
        string Block(int size)
        {
            int first = random.Next(1, Math.Max(size - 1, 2));
            return size <= 2
                ? string.Join("; ", Enumerable.Range(0, Math.Max(size, 1)).Select(_ => Action(random)))
                : random.Next(6) switch
                {
                    0 => $"+ {Action(random)} {{; {Block(size - 1)}; }}",
                    1 => $"+ {Action(random)} {{; {Block(first)}; }}{{; {Block(size - 1 - first)}; }}",
                    2 => $"+ {Action(random)} {{*; {Block(size - 1)}; *}}",
                    _ => $"{Block(first)}; {Block(size - first)}",
                };
        }

        return Model.Read(new Source(Block(n)), Notation.Pglec).Thread.Minimal();
    }

    /// <summary>Forward tests, of which one in seven is replaced by a jump to anywhere.</summary>
    public static RegularThread DenseTests(Random random, int length) => new Code(
            Enumerable
                .Range(1, length)
                .Select(j =>
                    j == length ? Instruction.Terminate
                    : j == length - 1 || (j > 1 && random.Next(7) == 0)
                        ? Instruction.Jump(random.Next(1, length + 1) - j)
                    : Instruction.Acting(
                        random.Next(2) == 0 ? InstructionKind.ForwardPositiveTest : InstructionKind.ForwardNegativeTest,
                        Action(random)
                    )
                )
        ).LeftToRight().Minimal();

    /// <summary>Z_n with its registers composed in.</summary>
    public static RegularThread Z(int n)
    {
        string[] registers = [.. Enumerable.Range(1, n).Select(i => $"b{i}")];
        string code =
            string.Concat(registers.Select(b => $"+/a;/{b}.set:T;"))
            + string.Concat(registers.Select(b => $"+/{b}.get;/c;/d;"))
            + "!";
        return Code.Parse(code).LeftToRight().UseRegisters(registers).Minimal();
    }

    /// <summary>A thread as an acceptor for OpenFst, with the action and the reply as the label. S and D get a loop with a label of their own.</summary>
    public static void WriteFst(RegularThread thread, TextWriter writer)
    {
        foreach (int s in thread.Vertices)
        {
            int label =
                thread.Action(s) is { } action ? 3 + (2 * (action[0] - 'a'))
                : thread.IsTerminated(s) ? 1
                : 2;
            writer.Write($"{s} {thread.Next(s, true)} {label}\n");
            writer.Write(thread.Acts(s) ? $"{s} {thread.Next(s, false)} {label + 1}\n{s}\n" : $"{s}\n");
        }
    }

    private static string Action(Random random) => ActionName.Standard(random.Next(3));
}
