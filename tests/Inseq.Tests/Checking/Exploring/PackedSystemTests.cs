using Inseq.Checking;

namespace Inseq.Tests;

internal sealed class PackedSystemTests
{
    [Test]
    public void Packed_states_have_the_steps_of_the_plain_semantics()
    {
        var random = new RandomSystems(seed: 1);
        for (int round = 0; round < 150; round++)
            CompareSteps(LargeSystems.Padded(random.System(), bits: round % 10 == 0 ? 55 : 0));
    }

    [Test]
    public void A_service_with_too_many_states_and_methods_for_tables_has_the_same_steps()
    {
        const int Size = 4200;
        IEnumerable<string> clauses = Enumerable.Range(0, Size).Select(i => $"s{i} m{i} -> true s{(i + 1) % Size}");
        ThreadSystem system = SearchCases.SystemOf("P = c.m0 o c.m1 o c.m2 o P", "P = c.m1 o c.lacking o P");
        CompareSteps(system.Use("c", Service.Parse(string.Join(", ", clauses))));
    }

    [TestCase("r.get", 2)]
    [TestCase("r.lacking", 3)]
    public void A_process_has_bits_for_D_only_if_it_can_be_refused(string request, int bits)
    {
        ThreadSystem system = SearchCases.SystemOf($"P = {request} o a o P").Use("r", Service.Register);
        Assert.That(new PackedSystem(system).Bits, Is.EqualTo(bits));
        CompareSteps(system);
    }

    private static void CompareSteps(ThreadSystem system)
    {
        var plain = new PlainSystem(system);
        var packed = new PackedSystem(system);
        var table = new StateTable(packed.Width, new Meter(new Allowance()));
        var steps = new SystemStep[packed.MostSteps];
        var targets = new ulong[packed.MostSteps * packed.Width];

        table.Add(new ulong[packed.Width]);
        Assert.That(packed.Unpack(table[0]), Is.EqualTo(plain.Initial));
        for (int number = 0; number < Math.Min(table.Count, 100); number++)
        {
            SystemState state = packed.Unpack(table[number]);
            int count = packed.Successors(table[number], steps, targets);
            Assert.That(steps.AsSpan(0, count).SequenceEqual(plain.Steps(state)));
            for (int process = 0; process < system.Processes.Length; process++)
                Assert.That(packed.CanMove(table[number], process) == plain.CanMove(state, process));
            for (int i = 0; i < count; i++)
            {
                int target = table.Add(targets.AsSpan(i * packed.Width, packed.Width));
                Assert.That(packed.Unpack(table[target]) == plain.After(state, steps[i]));
            }
        }
    }
}
