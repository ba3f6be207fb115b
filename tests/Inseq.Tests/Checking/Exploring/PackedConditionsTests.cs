using Inseq.Checking;

namespace Inseq.Tests;

internal sealed class PackedConditionsTests
{
    [Test]
    public void Letters_are_those_of_the_plain_semantics()
    {
        var random = new RandomSystems(seed: 2);
        var letters = new HashSet<ulong>();
        for (int round = 0; round < 60; round++)
        {
            ThreadSystem system = random.System();
            Condition Atom() => random.Atom(system);
            List<Condition> conditions = [Condition.And(Atom(), Condition.Not(Condition.And(Atom(), Atom())))];
            conditions.AddRange(Enumerable.Range(0, round % 8).Select(_ => Atom()));
            conditions.AddRange(system.Actions.Take(round % 3).Select(a => new Condition.Replies(a, round % 2 == 0)));
            letters.UnionWith(CompareLetters(system, conditions, mostStates: 30));
        }
        Assert.That(letters, Has.Count.GreaterThan(50));
    }

    // With 5 philosophers each key has its own entry, with 30 they share entries, and with 70 they do not fit a word.
    [TestCase(5)]
    [TestCase(30)]
    [TestCase(70)]
    public void Letters_are_right_however_much_the_atoms_see(int n)
    {
        IEnumerable<int> watched = Enumerable.Range(0, n);
        Condition noneEats = watched.Select(i => Condition.Not(new Condition.Does($"eat{i}"))).Aggregate(Condition.And);
        Condition[] conditions = [noneEats, new Condition.Does("eat1"), Condition.True];
        Assert.That(CompareLetters(LargeSystems.Philosophers(n), conditions, mostStates: n + 4), Has.Count.EqualTo(3));
    }

    [Test]
    public void A_condition_may_be_very_deep_and_share_its_parts()
    {
        Condition condition = new Condition.Does("last0");
        for (int i = 0; i < 50_001; i++)
            condition = Condition.Not(Condition.And(condition, condition));

        var conditions = new PackedConditions(new PackedSystem(LargeSystems.Rings(2)), [condition]);
        Assert.That(conditions.Letter([0], SystemStep.Idle), Is.EqualTo(1));
        Assert.That(conditions.Letter([1], SystemStep.Idle), Is.Zero);
    }

    private static HashSet<ulong> CompareLetters(
        ThreadSystem system,
        IReadOnlyList<Condition> conditions,
        int mostStates
    )
    {
        var plain = new PlainSystem(system);
        var packed = new PackedSystem(system);
        var reader = new PackedConditions(packed, conditions);
        var table = new StateTable(packed.Width, SearchCases.NewMeter());
        var steps = new SystemStep[packed.MostSteps];
        var targets = new ulong[packed.MostSteps * packed.Width];
        var letters = new HashSet<ulong>();

        table.Add(new ulong[packed.Width]);
        for (int number = 0; number < Math.Min(table.Count, mostStates); number++)
        {
            SystemState state = packed.Unpack(table[number]);
            int count = packed.Successors(table[number], steps, targets);
            for (int i = 0; i < Math.Min(count, 3); i++)
            {
                ulong letter = reader.Letter(table[number], steps[i]);
                foreach ((int bit, Condition condition) in conditions.Index())
                    Assert.That(((letter >> bit) & 1) == 1 == plain.Holds(condition, state, steps[i]));
                letters.Add(letter);
                table.Add(targets.AsSpan(i * packed.Width, packed.Width));
            }
        }
        return letters;
    }
}
