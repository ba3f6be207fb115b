using Inseq.Checking;

namespace Inseq.Tests;

/// <summary>Small seeded systems and formulas, which the tests of all the model checker's engines share.</summary>
internal sealed class RandomSystems(int seed)
{
    /// <summary>It refuses a release that nobody holds, so that a process can become D.</summary>
    private static readonly Service Lock = Service.Parse(
        "free take -> true held, held take -> false held, held give -> true free"
    );

    /// <summary>It lets a request wait, so that processes can block each other.</summary>
    private static readonly Service Semaphore = Service.Parse(
        """
        var free in 0..1 = 1
        acquire when free > 0 -> true; free := free - 1
        acquire -> wait
        release -> free == 0; free := 1
        """
    );

    /// <summary>It goes below zero, updates two variables at once, and refuses to go below its range.</summary>
    private static readonly Service Counter = Service.Parse(
        """
        var n in -1..1 = 0
        var up = false
        inc -> n < 1; n := mod(n - 1, 3) - 1; up := n >= 0
        dec when n > -1 -> up; n := n - 1; up := false
        """
    );

    private static readonly string[] FiniteActions =
    [
        .. "a b a b a b r.get r.get r.set:T r.set:F q.get q.set:T q.set:F m.take m.take m.give".Split(' '),
        .. "w.acquire w.acquire w.release c.inc c.inc c.dec".Split(' '),
    ];

    private static readonly string[] StackActions =
    [
        .. "a b a b s.push:1 s.push:2 s.push:1 s.pop s.pop s.pop s.topeq:1 s.topeq:2".Split(' '),
    ];

    private readonly Random random = new(seed);

    /// <summary>
    /// One to three processes over the registers r and q, the lock m, the semaphore w and the counter c. Every second
    /// system is fair.
    /// </summary>
    public ThreadSystem System(int mostProcesses = 3, int mostStates = 5) =>
        WithServices(Processes(FiniteActions, mostProcesses, mostStates));

    /// <summary>The same with a shared stack on s.</summary>
    public ThreadSystem SystemWithStack(int mostProcesses = 2, int mostStates = 5) =>
        WithServices(Processes([.. StackActions, .. StackActions, .. FiniteActions], mostProcesses, mostStates))
            .UseStack("s", random.Next(3));

    public StackComposition ThreadWithStack(int mostStates = 7) =>
        new(Thread(StackActions, mostStates), "s", random.Next(3));

    public RegularThread Thread(string[] actions, int mostStates)
    {
        const int Terminated = -1;
        const int Deadlock = -2;
        int states = random.Next(1, mostStates + 1);

        int Target() =>
            random.Next(20) switch
            {
                0 or 1 => Terminated,
                2 => Deadlock,
                _ => random.Next(states),
            };

        Move<int> MoveOf(int state) =>
            state switch
            {
                Terminated => Move<int>.S,
                Deadlock => Move<int>.D,
                _ => Move<int>.Act(random.Next(2) == 0 ? (state + 1) % states : Target(), Pick(actions), Target()),
            };

        return Unfolding.From(0, MoveOf);
    }

    /// <summary>A condition on the state that has a meaning for the system.</summary>
    public Condition Atom(ThreadSystem system)
    {
        string action = Pick(["a", .. system.Actions]);
        bool hasServices = system.Services.Any(service => service.Channel == "r");
        return random.Next(hasServices ? 12 : 7) switch
        {
            0 => new Condition.Terminated(),
            1 when action == "a" => new Condition.Aborted(),
            1 => new Condition.Deadlock(),
            2 => AtMostOne(new Quantity.Doing(action), new Quantity.Doing("b")),
            < 7 => new Condition.Does(action),
            < 10 => new Condition.Holds(Pick(["r", "q", "m.held", "c.up"])),
            10 => AtMostOne(new Quantity.Variable("w.free"), new Quantity.Variable("c.n")),
            _ => IsZero(new Quantity.Variable(Pick(["w.free", "c.n"]))),
        };
    }

    public CtlFormula Ctl(ThreadSystem system, int depth)
    {
        if (depth == 0 || random.Next(8) == 0)
            return new CtlFormula.Now(Atom(system));

        CtlFormula Part() => Ctl(system, depth - 1);
        return random.Next(13) switch
        {
            0 or 1 => CtlFormula.Not(Part()),
            2 => CtlFormula.And(Part(), Part()),
            3 => CtlFormula.Or(Part(), Part()),
            4 => new CtlFormula.EX(Part()),
            5 => CtlFormula.AX(Part()),
            6 => CtlFormula.EF(Part()),
            7 => CtlFormula.AF(Part()),
            8 => new CtlFormula.EG(Part()),
            9 => CtlFormula.AG(Part()),
            10 => new CtlFormula.EU(Part(), Part()),
            11 => CtlFormula.AU(Part(), Part()),
            _ => new CtlFormula.After(random.Next(2) == 0, Part()),
        };
    }

    public LtlFormula Ltl(ThreadSystem system, int depth)
    {
        if (depth == 0 || random.Next(8) == 0)
            return new LtlFormula.Now(random.Next(4) == 0 ? Replies(system) : Atom(system));

        LtlFormula Part() => Ltl(system, depth - 1);
        return random.Next(13) switch
        {
            0 or 1 => LtlFormula.Not(Part()),
            2 => LtlFormula.And(Part(), Part()),
            3 or 4 => LtlFormula.Or(Part(), Part()),
            5 => new LtlFormula.Next(Part()),
            6 or 7 => LtlFormula.F(Part()),
            8 => LtlFormula.G(Part()),
            9 => LtlFormula.G(LtlFormula.F(Part())),
            10 => new LtlFormula.Until(Part(), Part()),
            11 => LtlFormula.W(Part(), Part()),
            _ => LtlFormula.R(Part(), Part()),
        };
    }

    private static Condition.Comparison AtMostOne(Quantity first, Quantity second) =>
        new(LinearSum.Of(first).Plus(LinearSum.Of(second)).Minus(LinearSum.Of(1)), Relation.AtMost);

    private static Condition.Comparison IsZero(Quantity quantity) => new(LinearSum.Of(quantity), Relation.Equal);

    private Condition.Replies Replies(ThreadSystem system) => new(Pick(["a", .. system.Actions]), random.Next(2) == 0);

    private ThreadSystem Processes(string[] actions, int mostProcesses, int mostStates)
    {
        IEnumerable<int> numbers = Enumerable.Range(1, random.Next(1, mostProcesses + 1));
        return ThreadSystem.Interleave(numbers.Select(i => ThreadProcess.Of($"P{i}", Thread(actions, mostStates))));
    }

    public ThreadSystem WithServices(ThreadSystem system) =>
        system
            .Use("r", Service.Register)
            .Use("q", Service.Register)
            .Use("m", Lock)
            .Use("w", Semaphore)
            .Use("c", Counter) with
        {
            IsFair = random.Next(2) == 0,
        };

    private string Pick(string[] choices) => choices[random.Next(choices.Length)];
}
