using Inseq.Checking;

namespace Inseq.Tests;

internal sealed class PackedSystemTests
{
    [Test]
    public void Packed_states_have_the_steps_of_the_plain_semantics()
    {
        var random = new RandomSystems(seed: 1);
        for (int round = 0; round < 200; round++)
            CompareSteps(random.System());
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
        for (int number = 0; number < table.Count; number++)
        {
            SystemState state = packed.Unpack(table[number]);
            int count = packed.Successors(table[number], steps, targets);
            Assert.That(steps[..count], Is.EqualTo(plain.Steps(state)));
            for (int i = 0; i < count; i++)
            {
                int target = table.Add(targets.AsSpan(i * packed.Width, packed.Width));
                Assert.That(packed.Unpack(table[target]), Is.EqualTo(plain.After(state, steps[i])));
            }
        }
    }
}
